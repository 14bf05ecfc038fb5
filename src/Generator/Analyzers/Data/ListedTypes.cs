using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>The types that can be serialized without reflection, since a <c>JsonSerializerContext</c> has them.</summary>
internal sealed class ListedTypes(AnalyzedProject project)
{
    private const string RuntimeContext = "CommonJsonTypes";

    private static readonly ReadingCache<string, HashSet<string>> s_cache = new();

    private HashSet<string>? _names;

    /// <summary>Whether the project is trimmed, so that the serializer has only these.</summary>
    public bool AreNeeded { get; } = project.Options.AnalyzerConfigOptionsProvider is var options
        && (options.IsOn("EnableAotAnalyzer") || options.IsOn("EnableTrimAnalyzer"));

    /// <summary>The project's contexts that the runtime is given.</summary>
    private List<INamedTypeSymbol> OwnContexts => field ??= ReadOwnContexts();

    /// <summary>Whether the type is listed, or is not known well enough to tell.</summary>
    public bool MayHave(ITypeSymbol type, CancellationToken cancellation) =>
        type.IsUnresolved() || type.IsOpen() || type.Is(Symbols.Ours, "ViewValues") || Names(cancellation).Contains(NameOf(type));

    /// <summary>The fault of a type that is not listed, with what a code fix needs to list it.</summary>
    public Fault FaultOf(ITypeSymbol type)
    {
        if (type.Mentioned().Any(static part => part.IsAnonymousType))
        {
            return new Fault(UseCause.AnonymousType, Place.Project);
        }

        var contexts = OwnContexts.Select(DocumentationCommentId.CreateDeclarationId);
        return new Fault(UseCause.UnlistedType, Place.Project, type.WithNullableAnnotation(NullableAnnotation.NotAnnotated).Short())
            .WithFix(FixKeys.JsonType, new TypeReader(project.Compilation).CanName(type) ? NameOf(type) : null)
            .WithFix(FixKeys.JsonContexts, string.Join(" ", contexts));
    }

    /// <summary>A type as C#, without what the run time does not know of: <c>dynamic</c>, and which references may be null.</summary>
    public static string NameOf(ITypeSymbol type) => string.Concat(type.ToDisplayParts(SymbolDisplayFormat.FullyQualifiedFormat)
        .Select(static part => part.Symbol is IDynamicTypeSymbol ? "object" : part.ToString()));

    private static bool IsContext(INamedTypeSymbol type) => type.BaseType.Is(Symbols.Json, "JsonSerializerContext");

    private HashSet<string> Names(CancellationToken cancellation) =>
        _names ??= s_cache.Get(project.Key, () => ReadNames(cancellation), _ => project.Outline.Everything());

    private HashSet<string> ReadNames(CancellationToken cancellation)
    {
        var compilation = project.Compilation;
        var ofLibraries = LibraryReader.Candidates(compilation)
            .Where(static assembly => LibraryReader.Tables(assembly).Any())
            .SelectMany(static assembly => assembly.GlobalNamespace.AllTypes())
            .Where(IsContext);
        var ofRuntime = compilation.SourceModule.ReferencedAssemblySymbols
            .Where(static assembly => assembly.Name == LibraryReader.Runtime)
            .SelectMany(static assembly => assembly.GlobalNamespace.AllTypes())
            .Where(static type => type.Name == RuntimeContext);

        var roots = OwnContexts.Concat(ofLibraries).Concat(ofRuntime).SelectMany(JsonContexts.Roots);
        return [.. SerializedTypes.From(roots, cancellation).Select(NameOf)];
    }

    private List<INamedTypeSymbol> ReadOwnContexts()
    {
        var types = new TypeReader(project.Compilation);
        var marked = project.Classes.Mentioning("JsonSerializable").Concat(project.Classes.Mentioning("JsonSerializableAttribute"));
        return [.. marked.Distinct<INamedTypeSymbol>(SymbolEqualityComparer.Default).Where(type => JsonContexts.IsOffered(type, types))];
    }
}
