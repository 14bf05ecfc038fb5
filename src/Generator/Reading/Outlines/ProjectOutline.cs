using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace UrlFramework.Generators.Reading;

/// <summary>A compilation's source, settings and references, as far as they are known without binding a symbol.</summary>
internal sealed class ProjectOutline(Compilation compilation, IEnumerable<SyntaxTree> trees)
{
    // A reference never changes. Only a number is kept for it, since a referenced project holds its whole compilation.
    private static readonly ConditionalWeakTable<MetadataReference, StrongBox<Fingerprint>> s_references = new();
    private static long s_lastImage;

    private StrongBox<Fingerprint>? _settings;

    public FileOutline[] Files { get; } = [.. trees.Select(FileOutline.Of)];

    /// <summary>The fingerprint of its name, its options and its references.</summary>
    public Fingerprint Settings => (_settings ??= new(SettingsOf((CSharpCompilation)compilation))).Value;

    public IEnumerable<TypeOutline> Types => Files.SelectMany(static file => file.Types);

    /// <summary>The fingerprint of its settings and of all its declarations.</summary>
    public Fingerprint Everything() => Files.Aggregate(Settings, static (hash, file) => hash.With(file.Declarations));

    private static Fingerprint SettingsOf(CSharpCompilation project)
    {
        var own = Of(project.Options).With(project.AssemblyName ?? "").With((ulong)project.LanguageVersion);
        return project.ExternalReferences.Aggregate(
            own, static (hash, reference) => hash.With(s_references.GetValue(reference, static each => new(Of(each))).Value));
    }

    // The options' own hash code throws in the command-line compiler.
    private static Fingerprint Of(CSharpCompilationOptions options) => Fingerprint.Empty
        .With($"{options.NullableContextOptions} {options.OutputKind} {options.CheckOverflow} {options.MetadataImportOptions}")
        .With($"{options.CryptoKeyFile} {options.PublicSign} {string.Join(" ", options.Usings)}")
        .With((ulong)(options.SyntaxTreeOptionsProvider?.GetHashCode() ?? 0));

    // A compiled assembly gets a number of its own. A referenced project counts by its declarations, because an editor makes a
    // new reference for each keystroke in it.
    private static Fingerprint Of(MetadataReference reference)
    {
        if (reference is not CompilationReference { Compilation: CSharpCompilation project, Properties: var properties })
        {
            return new Fingerprint((ulong)Interlocked.Increment(ref s_lastImage));
        }

        var declarations = new ProjectOutline(project, project.SyntaxTrees).Everything();
        return properties.Aliases.Aggregate(declarations, static (hash, alias) => hash.With(alias));
    }
}
