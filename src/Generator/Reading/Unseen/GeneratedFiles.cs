using Microsoft.CodeAnalysis;

namespace UrlFramework.Generators.Reading;

/// <summary>
/// Tells the files of other generators by their paths. The compiler puts each below one folder, then the generator's
/// assembly, then its class.
/// </summary>
internal sealed class GeneratedFiles
{
    private const string Ours = "UrlFramework.Generators/UrlFramework.Generators.UrlFrameworkGenerator/";

    private readonly string _folder;

    private GeneratedFiles(string folder) => _folder = folder;

    /// <summary>Null if the compilation has no file of ours to learn the folder from.</summary>
    public static GeneratedFiles? Of(Compilation compilation)
    {
        foreach (var path in compilation.SyntaxTrees.Reverse().Select(PathOf))
        {
            if (path.LastIndexOf(Ours, StringComparison.Ordinal) is >= 0 and var end)
            {
                return new GeneratedFiles(path.Substring(0, end));
            }
        }

        return null;
    }

    /// <summary>The files that look like another generator's and are there for this one to read, as a build tool's are.</summary>
    public static EquatableArray<string> SeenBy(Compilation input) =>
        Of(input) is { } files ? [.. input.SyntaxTrees.Select(files.NameOf).OfType<string>()] : [];

    /// <summary>A file's path below the generators' folder; null if it does not look like another generator's.</summary>
    public string? NameOf(SyntaxTree tree)
    {
        var path = PathOf(tree);
        if (!path.StartsWith(_folder, StringComparison.Ordinal))
        {
            return null;
        }

        var name = path.Substring(_folder.Length);
        var isRelative = name is not (['/', ..] or [_, ':', ..]);
        return isRelative && name.Count(static c => c == '/') >= 2 && !name.StartsWith(Ours, StringComparison.Ordinal) ? name : null;
    }

    private static string PathOf(SyntaxTree tree) => tree.FilePath.Replace('\\', '/');
}
