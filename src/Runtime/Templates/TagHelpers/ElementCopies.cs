using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UrlFramework.Templates;

/// <summary>Puts copies of an element that has no children in its place.</summary>
internal sealed class ElementCopies
{
    private readonly TagHelperOutput _original;
    private readonly string _tagName;
    private int _count;

    public ElementCopies(TagHelperOutput original)
    {
        _original = original;
        _tagName = original.TagName;
        original.TagName = null;
        original.Content.Clear();
    }

    /// <summary>The next copy, with the user's attributes. Only the first has their id.</summary>
    public TagHelperOutput Add()
    {
        var copy = new TagHelperOutput(_tagName, [.. _original.Attributes], NoChildren) { TagMode = _original.TagMode };
        if (_count > 0)
        {
            copy.Attributes.RemoveAll("id");
        }

        _count++;
        _original.Content.AppendHtml(copy);
        return copy;
    }

    private static Task<TagHelperContent> NoChildren(bool useCached, HtmlEncoder encoder) =>
        Task.FromResult(TagScopes.ContentOf(""));
}
