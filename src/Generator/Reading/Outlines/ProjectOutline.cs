using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace UrlFramework.Generators.Reading;

/// <summary>A compilation's source, settings and references, as far as they are known without binding a symbol.</summary>
internal sealed class ProjectOutline
{
    // A reference never changes. Only a number is kept for it, since a referenced project holds its whole compilation.
    private static readonly ConditionalWeakTable<MetadataReference, StrongBox<Fingerprint>> s_references = new();
    private static long s_lastImage;

    public ProjectOutline(Compilation compilation, IEnumerable<SyntaxTree> trees)
    {
        Files = [.. trees.Select(FileOutline.Of)];
        var settings = Of((CSharpCompilationOptions)compilation.Options).With(compilation.AssemblyName ?? "")
            .With((ulong)((CSharpCompilation)compilation).LanguageVersion);
        Settings = compilation.ExternalReferences.Aggregate(
            settings, static (hash, reference) => hash.With(s_references.GetValue(reference, static each => new(Of(each))).Value));
    }

    public FileOutline[] Files { get; }

    /// <summary>The fingerprint of its name, its options and its references.</summary>
    public Fingerprint Settings { get; }

    public IEnumerable<TypeOutline> Types => Files.SelectMany(static file => file.Types);

    /// <summary>The fingerprint of its settings and of all its declarations.</summary>
    public Fingerprint Everything() => Files.Aggregate(Settings, static (hash, file) => hash.With(file.Declarations));

    // The options' own hash code throws in the command-line compiler.
    private static Fingerprint Of(CSharpCompilationOptions options) => Fingerprint.Empty
        .With($"{options.NullableContextOptions} {options.OutputKind} {options.CheckOverflow} {options.MetadataImportOptions}")
        .With($"{options.CryptoKeyFile} {options.PublicSign} {string.Join(" ", options.Usings)}")
        .With((ulong)(options.SyntaxTreeOptionsProvider?.GetHashCode() ?? 0));

    // An editor makes a new reference for each keystroke in a referenced project, so that is known by its declarations.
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
