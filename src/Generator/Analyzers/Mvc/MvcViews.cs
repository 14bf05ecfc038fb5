using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>One of MVC's views.</summary>
/// <param name="Path">Its path within its project.</param>
/// <param name="Model">The type that its <c>@model</c> names; null if it takes any, or has not been compiled yet.</param>
internal sealed record MvcView(string Path, ITypeSymbol? Model);

/// <summary>The views of a project and of its libraries, which a moved controller renders where it has no template.</summary>
internal sealed class MvcViews
{
    private const string Extension = ".cshtml";

    private readonly Dictionary<string, MvcView> _byPath = new(StringComparer.OrdinalIgnoreCase);

    public MvcViews(Compilation compilation, AnalyzerOptions options)
    {
        // The project's own come last, since they replace a library's.
        var assemblies = compilation.SourceModule.ReferencedAssemblySymbols.Append(compilation.Assembly);
        foreach (var (path, view) in RazorClasses.In(assemblies))
        {
            _byPath[path] = new MvcView(path, RazorClasses.ModelOfView(view));
        }

        var files = options.AdditionalFiles.Select(file => TemplateReader.ProjectPath(file, options.AnalyzerConfigOptionsProvider));
        foreach (var path in files.Where(path => !_byPath.ContainsKey(path)))
        {
            _byPath[path] = new MvcView(path, null);
        }
    }

    /// <summary>Where a controller's view of this name is looked for, in order.</summary>
    public static List<string> Places(MvcController controller, string name)
    {
        var own = controller.Area is { } area ? $"Areas/{area}/Views" : "Views";
        if (name is ['/' or '~', ..] || name.EndsWith(Extension, StringComparison.OrdinalIgnoreCase))
        {
            return [FromRoot(name.TrimStart('~'))];
        }

        string[] folders = [$"{own}/{controller.Name}", $"{own}/Shared", "Views/Shared", "Pages/Shared"];
        return [.. folders.Concat(name.Contains('/') ? ["Views"] : []).Select(folder => FromRoot($"{folder}/{name}{Extension}"))];
    }

    public MvcView? Find(List<string> places) => places.Where(_byPath.ContainsKey).Select(place => _byPath[place]).FirstOrDefault();

    /// <summary>A path without its leading slash and its dot segments.</summary>
    private static string FromRoot(string path)
    {
        List<string> segments = [];
        foreach (var segment in path.Split('/').Where(static segment => segment is not ("" or ".")))
        {
            if (segment == ".." && segments.Count > 0)
            {
                segments.RemoveAt(segments.Count - 1);
            }
            else
            {
                segments.Add(segment);
            }
        }

        return string.Join("/", segments);
    }
}
