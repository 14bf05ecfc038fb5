using System.Text;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;

namespace UrlFramework;

/// <summary>A rendered page, which its layout writes with <c>@Body</c>. It is valid while that layout runs.</summary>
public readonly struct PageBody : IHtmlContent
{
    internal PageBody(ReadOnlyMemory<byte> utf8) => Utf8 = utf8;

    internal ReadOnlyMemory<byte> Utf8 { get; }

    /// <summary>The page's HTML.</summary>
    public override string ToString() => Encoding.UTF8.GetString(Utf8.Span);

    void IHtmlContent.WriteTo(TextWriter writer, HtmlEncoder encoder) => writer.Write(ToString());
}
