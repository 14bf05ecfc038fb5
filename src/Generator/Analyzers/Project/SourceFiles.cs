using Microsoft.CodeAnalysis;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Questions about a file that its path or syntax answers.</summary>
internal static class SourceFiles
{
    // A generator's files are in a folder that has the full name of its class.
    private const string OurFolder = "UrlFramework.Generators.UrlFrameworkGenerator";

    public static bool IsOurs(SyntaxTree tree) => tree.FilePath.Contains(OurFolder);

    /// <summary>Whether Razor compiled it from a <c>.cshtml</c> file.</summary>
    public static bool IsView(SyntaxTree tree) => tree.FilePath.EndsWith("_cshtml.g.cs", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether Razor compiled it, from a view or a component.</summary>
    public static bool IsRazor(SyntaxTree tree) =>
        IsView(tree) || tree.FilePath.EndsWith("_razor.g.cs", StringComparison.OrdinalIgnoreCase);

    public static bool IsOursOrRazor(SyntaxTree tree) =>
        tree.FilePath.EndsWith(".g.cs", StringComparison.Ordinal) && (IsRazor(tree) || IsOurs(tree));
}
