using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using UrlFramework.Templates;

namespace UrlFramework;

/// <summary>What <c>@Body</c> writes: the page in its layout, or the children of a <c>&lt;partial&gt;</c> in that partial.</summary>
/// <remarks>A page is valid until the outermost layout has run.</remarks>
public readonly struct PageBody : IHtmlContent
{
    /// <summary>Whether it is the children of a <c>&lt;partial&gt;</c>, and they are more than white space.</summary>
    public bool HasChildren => !string.IsNullOrWhiteSpace(Children);

    /// <summary>The page that the running layout wraps; null if no layout is running.</summary>
    internal RenderedPage? Page { get; init; }

    /// <summary>The HTML of a partial's children, which is written in place of the page.</summary>
    internal string? Children { get; init; }

    /// <summary>Its HTML.</summary>
    /// <exception cref="InvalidOperationException">The page has been sent.</exception>
    public override string ToString() => Children ?? Page?.Read() ?? "";

    void IHtmlContent.WriteTo(TextWriter writer, HtmlEncoder encoder)
    {
        if (Children is null && Page is { } page && writer == page.Buffer)
        {
            page.Buffer.Repeat(page.Start, page.End);
        }
        else
        {
            writer.Write(ToString());
        }
    }
}
