using UrlFramework.Generators.Model;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Reading;

/// <summary>Works out the names that Razor gives its classes, since generators cannot see each other's output.</summary>
internal static class RazorNames
{
    public const string DefaultNamespace = "AspNetCoreGeneratedDocument";
    public const string Imports = "_ViewImports.cshtml";

    /// <summary>The full name of a template's class.</summary>
    /// <param name="file">The template.</param>
    /// <param name="imports">The imports that apply to it, the nearest first.</param>
    public static string ClassOf(TemplateFile file, List<TemplateFile> imports)
    {
        var space = NamespaceOf(file, imports).Split('.').Select(static part => Identifiers.Sanitize(part.Trim().TrimStart('@')));
        var withoutExtension = file.RazorPath.Substring(0, file.RazorPath.Length - TemplateNames.RazorExtension.Length - 1);
        return string.Join(".", space.Append(Identifiers.Sanitize(withoutExtension)));
    }

    public static string FolderOf(string path) => path.Substring(0, path.LastIndexOf('/') + 1);

    private static string NamespaceOf(TemplateFile file, List<TemplateFile> imports)
    {
        if (file.Namespace is not null)
        {
            return file.Namespace;
        }

        // An imported namespace gains one part for each folder below the file that declares it.
        return imports.Find(static import => import.Namespace is not null) is { } nearest
            ? string.Join(".", FoldersBetween(nearest, file).Select(Identifiers.Sanitize).Prepend(nearest.Namespace))
            : DefaultNamespace;
    }

    // Razor goes by where the two files are on disk, and adds nothing if the template is not below the import.
    private static string[] FoldersBetween(TemplateFile import, TemplateFile file)
    {
        var top = FolderOf(import.DiskPath);
        return file.DiskPath.StartsWith(top, StringComparison.OrdinalIgnoreCase)
            ? FolderOf(file.DiskPath).Substring(top.Length).Split(['/'], StringSplitOptions.RemoveEmptyEntries)
            : [];
    }
}
