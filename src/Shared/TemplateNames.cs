using System.Text;

namespace UrlFramework.Shared;

/// <summary>How a template's name finds its file. The analyzers and the runtime must agree on it.</summary>
internal static class TemplateNames
{
    public const string RazorExtension = "cshtml";
    public const string Layout = "_layout";
    public const string Error = "error";
    public const string ErrorSuffix = "__error";

    /// <summary>The fragment that stands in for a page: <c>cart/_edit</c> for <c>cart/edit</c>.</summary>
    public static string Ajax(string name) => name.Insert(name.LastIndexOf('/') + 1, "_");

    /// <summary>In a resource, the action that shows the form which another takes: <c>new</c> for <c>create</c>; else null.</summary>
    public static string? LenderOf(string action) => action.ToLowerInvariant() switch
    {
        "create" => "new",
        "update" => "edit",
        _ => null,
    };

    /// <summary>Whether one action of a resource shows the form that another takes.</summary>
    public static bool Lends(string lender, string borrower) => lender.Equals(LenderOf(borrower), StringComparison.OrdinalIgnoreCase);

    /// <summary>The file's path below the templates folder. A name may already carry the extension.</summary>
    public static string File(string name, string extension) =>
        name.EndsWith("." + extension, StringComparison.OrdinalIgnoreCase) ? name : name + "." + extension;

    /// <summary>Drops the underscores between words, so that <c>id_manager/bar</c> finds <c>IDManager/Bar</c>.</summary>
    public static string Loose(string file)
    {
        var loose = new StringBuilder(file.Length);
        for (var i = 0; i < file.Length; i++)
        {
            var joinsWords = file[i] == '_' && i > 0 && i < file.Length - 1
                && char.IsLetterOrDigit(file[i - 1]) && char.IsLetterOrDigit(file[i + 1]);
            if (!joinsWords)
            {
                loose.Append(file[i]);
            }
        }

        return loose.ToString();
    }
}
