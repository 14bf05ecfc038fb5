using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using UrlFramework.Generators.Emit;
using UrlFramework.Generators.Model;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Reading;

/// <summary>Finds a project's templates. Generators cannot see each other's output, so Razor's class names are worked out from paths.</summary>
internal static class TemplateReader
{
    public const string Folder = "Templates/";

    private const string Imports = "_ViewImports.cshtml";
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    private static readonly Regex s_comment = new(@"@\*.*?\*@", RegexOptions.Singleline);
    private static readonly Regex s_directive = new(@"^[ \t\uFEFF]*@(namespace|inherits)[ \t]+([^\r\n]+)", RegexOptions.Multiline);

    /// <summary>The extensions of other engines that controllers use. Only files of these are read.</summary>
    public static EquatableArray<string> Extensions(ProjectModel? project) =>
        [.. project?.Controllers.Select(static controller => controller.TemplateExtension).Where(static extension => extension.Length > 0).Distinct() ?? []];

    public static TemplateFile? Read(AdditionalText file, AnalyzerConfigOptionsProvider options, EquatableArray<string> extensions, CancellationToken cancellation)
    {
        var path = ProjectPath(file, options);
        var isRazor = path.EndsWith("." + TemplateNames.RazorExtension, AnyCase);
        if (!(path.StartsWith(Folder, AnyCase) || path.Equals(Imports, AnyCase)) || !(isRazor || extensions.Any(extension => path.EndsWith("." + extension, AnyCase))))
        {
            return null;
        }

        var text = file.GetText(cancellation)?.ToString() ?? "";
        var diskPath = file.Path.Replace('\\', '/');
        if (!isRazor)
        {
            return new TemplateFile(path, diskPath, null, null, text);
        }

        var directives = s_directive.Matches(WithoutComments(text)).Cast<Match>().ToList();
        string? Directive(string name) => directives.Find(match => match.Groups[1].Value == name)?.Groups[2].Value.Trim().TrimEnd(';');
        return new TemplateFile(path, diskPath, Directive("namespace"), Directive("inherits"), null);
    }

    public static EquatableArray<TemplateModel> Resolve(IEnumerable<TemplateFile?> found)
    {
        var files = found.OfType<TemplateFile>().OrderBy(static file => file.ProjectPath, StringComparer.Ordinal).ToList();
        var imports = files.Where(static file => IsNamed(file, Imports)).OrderByDescending(static file => file.ProjectPath.Length).ToList();
        return [.. files.Where(static file => !IsNamed(file, Imports) && !IsNamed(file, "_ViewStart.cshtml")).Select(file => Resolve(file, imports))];
    }

    /// <summary>A file's path within its project, with forward slashes.</summary>
    public static string ProjectPath(AdditionalText file, AnalyzerConfigOptionsProvider options)
    {
        if (options.GetOptions(file).TryGetValue("build_metadata.AdditionalFiles.TargetPath", out var encoded) && Decode(encoded) is { Length: > 0 } target)
        {
            return target.Replace('\\', '/');
        }

        // The compiler cuts a property's value at '#' or ';', so the folder of a project under "C#/" arrives without its end.
        var (path, project) = (file.Path.Replace('\\', '/'), options.Property("ProjectDir")?.Replace('\\', '/'));
        return project is [.., '/'] && path.StartsWith(project, AnyCase) && path.Substring(project.Length) is [not ('#' or ';'), ..] inner ? inner
            : path.LastIndexOf("/" + Folder, AnyCase) is >= 0 and var start ? path.Substring(start + 1)
            : path.Substring(path.LastIndexOf('/') + 1);
    }

    /// <summary>Razor source with spaces in place of its comments, so that the rest keeps its positions.</summary>
    public static string WithoutComments(string text) => s_comment.Replace(text, static comment => new string(' ', comment.Length));

    private static string? Decode(string base64)
    {
        try
        {
            return Encoding.UTF8.GetString(Convert.FromBase64String(base64));
        }
        catch (FormatException)
        {
            return null;
        }
    }

    private static bool IsNamed(TemplateFile file, string name) => ("/" + file.ProjectPath).EndsWith("/" + name, AnyCase);

    private static string FolderOf(string path) => path.Substring(0, path.LastIndexOf('/') + 1);

    // Razor goes by where the two files are on disk, and adds nothing if the template is not below the import.
    private static string[] FoldersBetween(TemplateFile import, TemplateFile file) => file.DiskPath.StartsWith(FolderOf(import.DiskPath), AnyCase)
        ? FolderOf(file.DiskPath).Substring(FolderOf(import.DiskPath).Length).Split(['/'], StringSplitOptions.RemoveEmptyEntries)
        : [];

    private static TemplateModel Resolve(TemplateFile file, List<TemplateFile> allImports)
    {
        var (path, name) = (file.ProjectPath, file.ProjectPath.Substring(Folder.Length));
        if (file.Source is not null)
        {
            return new TemplateModel(name, path, null, true, file.Source);
        }

        // An imported namespace gains one part for each folder below the file that declares it.
        var imports = allImports.FindAll(import => path.StartsWith(FolderOf(import.ProjectPath), StringComparison.Ordinal));
        var space = file.Namespace ?? (imports.Find(static import => import.Namespace is not null) is { } nearest
            ? string.Join(".", FoldersBetween(nearest, file).Select(CSharp.Sanitize).Prepend(nearest.Namespace))
            : "AspNetCoreGeneratedDocument");
        var inherits = imports.Prepend(file).Select(static source => source.Inherits).FirstOrDefault(static type => type is not null);
        var className = CSharp.Sanitize(path.Substring(0, path.Length - TemplateNames.RazorExtension.Length - 1));
        var spaceName = string.Join(".", space.Split('.').Select(static part => CSharp.Sanitize(part.Trim().TrimStart('@'))));
        return new TemplateModel(name, path, $"{spaceName}.{className}", inherits?.Contains("RazorSlice") != true && inherits?.Contains("RazorLayoutSlice") != true, null);
    }
}
