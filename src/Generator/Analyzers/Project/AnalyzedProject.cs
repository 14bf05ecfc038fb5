using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>What the analyzers of one compilation share. Each part is read when it is first asked for.</summary>
internal sealed class AnalyzedProject
{
    private static readonly ConditionalWeakTable<Compilation, AnalyzedProject> s_projects = new();

    private readonly ConcurrentDictionary<INamedTypeSymbol, ControllerHead> _heads = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<INamedTypeSymbol, ControllerSource> _controllers = new(SymbolEqualityComparer.Default);

    private AnalyzedProject(Compilation compilation, AnalyzerOptions options)
    {
        Compilation = compilation;
        Options = options;
    }

    public Compilation Compilation { get; }

    public AnalyzerOptions Options { get; }

    /// <summary>The key under which caches keep the readings of this project, from one compilation to the next.</summary>
    public string Key => $"{Compilation.AssemblyName} {Options.AnalyzerConfigOptionsProvider.Property("TargetFramework")}";

    public ProjectOutline Outline =>
        field ??= new ProjectOutline(Compilation, Compilation.SyntaxTrees.Where(static tree => !SourceFiles.IsOursOrRazor(tree)));

    public ProjectClasses Classes => field ??= new ProjectClasses(Compilation, Outline.Files);

    public PublishedRoutes Published => field ??= new PublishedRoutes(this);

    public ProjectTemplates Templates => field ??= new ProjectTemplates(Compilation, Options);

    public MvcViews MvcViews => field ??= new MvcViews(Compilation, Options);

    public StaticAssets Assets => field ??= StaticAssets.Of(Options, IsApp);

    /// <summary>The generated helper class.</summary>
    public RoutesClass Routes =>
        field ??= RoutesClassReader.Read(Compilation, Settings.RootNamespace ?? Compilation.AssemblyName ?? "", []);

    /// <summary>Whether it is a program, and so has no host that could add templates or assets of its own.</summary>
    public bool IsApp => Compilation.Options.OutputKind != OutputKind.DynamicallyLinkedLibrary;

    private BuildSettings Settings => field ??= Options.AnalyzerConfigOptionsProvider.Settings();

    /// <summary>The project; null if it does not reference the runtime, or has turned generation off.</summary>
    public static AnalyzedProject? Of(Compilation compilation, AnalyzerOptions options)
    {
        if (!options.AnalyzerConfigOptionsProvider.Settings().Generates
            || !compilation.ReferencedAssemblyNames.Any(LibraryReader.IsRuntime))
        {
            return null;
        }

        var shared = s_projects.GetValue(compilation, _ => new AnalyzedProject(compilation, options));
        return ReferenceEquals(shared.Options, options) ? shared : new AnalyzedProject(compilation, options);
    }

    /// <summary>A controller's names, renderers and templates, which is all that most checks need; null if the type is none.</summary>
    public ControllerHead? Head(INamedTypeSymbol type) => ControllerClasses.IsController(type)
        ? _heads.GetOrAdd(type, controller => new ControllerHead(new ControllerScope(Compilation, controller)))
        : null;

    /// <summary>Reads the whole of a controller; null if the type is none.</summary>
    public ControllerSource? Controller(INamedTypeSymbol? type, CancellationToken cancellation) =>
        type is not null && ControllerClasses.IsController(type)
            ? _controllers.GetOrAdd(type, controller => ControllerReader.Read(new SharedReaders(Compilation), controller, cancellation))
            : null;

    /// <summary>Whether an action is free of the errors that the generator reports. This reads its whole controller, so ask last.</summary>
    public bool Serves(ActionHead action, CancellationToken cancellation) => Controller(action.Controller.Scope.Type, cancellation)!.Actions
        .Exists(read => read.Model.Call is not null && SymbolEqualityComparer.Default.Equals(read.Head.Method, action.Method));

    /// <summary>The project's controllers that are, or derive from, a class.</summary>
    public IEnumerable<ControllerHead> ControllersOf(ITypeSymbol? type, CancellationToken cancellation) =>
        Classes.WithSubclasses(type, cancellation).Select(Head).OfType<ControllerHead>();

    public Diagnostic Diagnose(Enum cause, Location location, params EquatableArray<string> arguments) =>
        Diagnose(new Fault(cause, Place.Project, arguments), location);

    /// <summary>Words a fault for a location. An analyzer keeps nothing between compilations, so the fault needs no place.</summary>
    public Diagnostic Diagnose(Fault fault, Location location) => fault.ToDiagnostic(location, Settings.Manual);
}
