using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UrlFramework.Templates;

/// <summary>Repeats an element that has no children.</summary>
internal static class ElementCopies
{
    /// <summary>Puts copies in the element's place, for the caller to complete. Only the first has the user's id.</summary>
    public static List<TagHelperOutput> Replace(TagHelperOutput original, int count)
    {
        var copies = Enumerable.Range(0, count).Select(_ => CopyOf(original)).ToList();
        foreach (var later in copies.Skip(1))
        {
            later.Attributes.RemoveAll("id");
        }

        original.TagName = null;
        original.Content.Clear();
        copies.ForEach(copy => original.Content.AppendHtml(copy));
        return copies;
    }

    private static TagHelperOutput CopyOf(TagHelperOutput tag) =>
        new(tag.TagName, [.. tag.Attributes], static (_, _) => Task.FromResult(TagScopes.ContentOf(""))) { TagMode = tag.TagMode };
}
