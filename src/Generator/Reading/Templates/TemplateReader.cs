using System.Runtime.CompilerServices;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using UrlFramework.Generators.Model;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Reading;

/// <summary>Finds a project's templates.</summary>
internal static class TemplateReader
{
    public const string Folder = "Templates/";

    // The build targets may tell Razor that the templates are in this folder, to give them an import that MVC's views do not get.
    private const string OuterFolder = "_/";

    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    private static readonly ConditionalWeakTable<AdditionalText, ILookup<string, string>> s_directives = new();

    /// <summary>The extensions of other engines that controllers use. Only files of these are read.</summary>
    public static EquatableArray<string> Extensions(ProjectModel? project) =>
        [.. project?.Controllers.Select(static controller => controller.TemplateExtension)
            .Where(static extension => extension.Length > 0).Distinct() ?? []];

    /// <summary>A Razor template or import, or a template with one of the extensions; null for any other file.</summary>
    public static TemplateFile? Read(
        AdditionalText file, AnalyzerConfigOptionsProvider options, EquatableArray<string> extensions, CancellationToken cancellation)
    {
        var outline = Outline(file, options);
        if (outline?.Source is null)
        {
            return outline;
        }

        var isUsed = extensions.Any(extension => outline.ProjectPath.EndsWith("." + extension, AnyCase));
        return isUsed ? outline with { Source = file.GetText(cancellation)?.ToString() ?? "" } : null;
    }

    /// <summary>
    /// Any file of the templates folder, or the project's import. One that is not Razor is not opened, and has an empty source.
    /// </summary>
    public static TemplateFile? Outline(AdditionalText file, AnalyzerConfigOptionsProvider options)
    {
        var razorPath = ProjectPath(file, options);
        var path = WithoutOuterFolder(razorPath);
        if (!path.StartsWith(Folder, AnyCase) && !path.Equals(RazorNames.Imports, AnyCase))
        {
            return null;
        }

        var outline = new TemplateFile(path, razorPath, DiskPath: file.Path.Replace('\\', '/'));
        if (!path.EndsWith("." + TemplateNames.RazorExtension, AnyCase))
        {
            return outline with { Source = "" };
        }

        var directives = s_directives.GetValue(file, ReadDirectives);
        return outline with
        {
            Namespace = directives["namespace"].FirstOrDefault(),
            Inherits = directives["inherits"].FirstOrDefault(),
            Usings = IsNamed(outline, RazorNames.Imports) ? string.Join("\n", directives["using"]) : "",
            AddsOurTagHelpers = directives["addTagHelper"].Any(static helpers => helpers.Contains("UrlFramework.Runtime")),
        };
    }

    /// <summary>The templates among the files, each with what its imports say about it.</summary>
    public static EquatableArray<TemplateModel> Resolve(IEnumerable<TemplateFile?> found)
    {
        var (templates, imports) = Separate(found.OfType<TemplateFile>());
        return [.. templates.Select(file => Resolve(file, imports))];
    }

    /// <summary>The templates in the order of their paths, and the imports with the innermost first.</summary>
    public static (List<TemplateFile> Templates, List<TemplateFile> Imports) Separate(IEnumerable<TemplateFile> found)
    {
        var files = found.OrderBy(static file => file.ProjectPath, StringComparer.Ordinal).ToList();
        var imports = files.Where(static file => IsNamed(file, RazorNames.Imports))
            .OrderByDescending(static file => file.ProjectPath.Length);
        var templates = files.FindAll(static file => !IsNamed(file, RazorNames.Imports) && !IsNamed(file, "_ViewStart.cshtml"));
        return (templates, [.. imports]);
    }

    /// <summary>A template's path within the templates folder.</summary>
    public static string NameOf(TemplateFile template) => template.ProjectPath.Substring(Folder.Length);

    /// <summary>A template, with what those of the imports that apply to it say about it.</summary>
    public static TemplateModel Resolve(TemplateFile file, List<TemplateFile> allImports)
    {
        var path = file.ProjectPath;
        var name = NameOf(file);
        if (file.Source is not null)
        {
            return new TemplateModel(name, path) { Source = file.Source };
        }

        var imports = allImports.FindAll(import => path.StartsWith(RazorNames.FolderOf(import.ProjectPath), StringComparison.Ordinal));
        return new TemplateModel(name, path)
        {
            ClassName = RazorNames.ClassOf(file, imports),
            Inherits = file.Inherits ?? imports.Find(static import => import.Inherits is not null)?.Inherits,
            ImportedUsings = string.Join("\n", imports.Select(static import => import.Usings)),
            HasOurTagHelpers = file.AddsOurTagHelpers || imports.Exists(static import => import.AddsOurTagHelpers),
        };
    }

    /// <summary>A file's path within its project, with forward slashes.</summary>
    public static string ProjectPath(AdditionalText file, AnalyzerConfigOptionsProvider options)
    {
        options.GetOptions(file).TryGetValue("build_metadata.AdditionalFiles.TargetPath", out var encoded);
        if (Decode(encoded) is { Length: > 0 } target)
        {
            return target.Replace('\\', '/');
        }

        // The compiler cuts a property's value at '#' or ';', so the folder of a project under "C#/" arrives without its end.
        var path = file.Path.Replace('\\', '/');
        var project = options.Property("ProjectDir")?.Replace('\\', '/');
        if (project is [.., '/'] && path.StartsWith(project, AnyCase) && path.Substring(project.Length) is [not ('#' or ';'), ..] inner)
        {
            return inner;
        }

        var folder = path.LastIndexOf("/" + Folder, AnyCase);
        return path.Substring((folder >= 0 ? folder : path.LastIndexOf('/')) + 1);
    }

    /// <summary>A file's path within its project, from the one that Razor knows it by.</summary>
    public static string WithoutOuterFolder(string razorPath) =>
        razorPath.StartsWith(OuterFolder + Folder, AnyCase) ? razorPath.Substring(OuterFolder.Length) : razorPath;

    private static ILookup<string, string> ReadDirectives(AdditionalText file) =>
        RazorSource.Directives(RazorSource.WithoutComments(file.GetText()?.ToString() ?? ""));

    private static string? Decode(string? base64)
    {
        try
        {
            return base64 is null ? null : Encoding.UTF8.GetString(Convert.FromBase64String(base64));
        }
        catch (FormatException)
        {
            return null;
        }
    }

    private static bool IsNamed(TemplateFile file, string name) =>
        file.ProjectPath.AsSpan(file.ProjectPath.LastIndexOf('/') + 1).Equals(name.AsSpan(), AnyCase);
}
