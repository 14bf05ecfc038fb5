using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Diagnostics;

namespace UrlFramework.Generators.Analyzers;

/// <summary>The static web assets of the project and its libraries, from the list that the build targets write.</summary>
internal sealed class StaticAssets
{
    private const string ListName = "UrlFramework.assets.txt";
    private const string LibraryFolder = "_content/";
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    // The SDK marks where a fingerprint may go, as in "site#[.{fingerprint}]?.css".
    private static readonly Regex s_fingerprint = new(@"#\[[^\]]*\][?!]?");

    // These assets are not in the list, because the SDK makes them after compiling: the framework's scripts, bundles of scoped styles,
    // and scripts beside a view.
    private static readonly Regex s_late =
        new(@"^_framework/|\.(styles\.css|modules\.json|cshtml\.js|razor\.js)$", RegexOptions.IgnoreCase);

    private readonly HashSet<string>? _paths;
    private readonly bool _isApp;

    private StaticAssets(HashSet<string>? paths, bool isApp)
    {
        _paths = paths;
        _isApp = isApp;
    }

    public static StaticAssets Of(AnalyzerOptions options, bool isApp)
    {
        var list = options.AdditionalFiles.FirstOrDefault(static file => file.Path.EndsWith(ListName, StringComparison.Ordinal))?.GetText();
        var paths = list?.Lines.Select(static line => s_fingerprint.Replace(line.ToString(), "").Replace('\\', '/').TrimStart('/'));
        return new StaticAssets(paths is null ? null : new HashSet<string>(paths, StringComparer.OrdinalIgnoreCase), isApp);
    }

    /// <summary>The file that a URL names, without its <c>~/</c>, query or fragment.</summary>
    public static string FileOf(string url)
    {
        var path = url is ['~', '/', ..] ? url.Substring(1) : url;
        return path.TrimStart('/').Split('?', '#')[0];
    }

    /// <summary>Whether the file is known not to be an asset.</summary>
    public bool Lacks(string file)
    {
        if (_paths is null || file.Length == 0 || s_late.IsMatch(file)
            || _paths.Contains(file) || _paths.Contains(Uri.UnescapeDataString(file)))
        {
            return false;
        }

        // A folder passes, because a page may hand it to a script that appends a file's name.
        if (HasFolder(file.TrimEnd('/') + "/"))
        {
            return false;
        }

        // A library cannot know the files of the app that hosts it.
        return _isApp || (file.StartsWith(LibraryFolder, AnyCase) && HasFolder($"{LibraryFolder}{file.Split('/')[1]}/"));
    }

    private bool HasFolder(string folder) => _paths!.Any(path => path.StartsWith(folder, AnyCase));
}
