using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using UrlFramework.Templates;

namespace UrlFramework;

/// <summary>A rendered page, which its layout writes with <c>@Body</c>. It is valid until the outermost layout has run.</summary>
public readonly struct PageBody : IHtmlContent
{
    private readonly PageBuffer? _buffer;
    private readonly int _start;
    private readonly int _end;

    /// <summary>Stands for what the buffer now holds after a position.</summary>
    internal PageBody(PageBuffer buffer, int start)
    {
        _buffer = buffer;
        _start = start;
        _end = buffer.Length;
    }

    internal bool Exists => _buffer is not null;

    /// <summary>The page's HTML.</summary>
    /// <exception cref="InvalidOperationException">The page has been sent.</exception>
    public override string ToString() => _buffer is null ? "" : Read(_buffer);

    void IHtmlContent.WriteTo(TextWriter writer, HtmlEncoder encoder)
    {
        if (writer is PageOutput output && output.Buffer == _buffer)
        {
            output.Buffer.Repeat(_start, _end);
        }
        else
        {
            writer.Write(ToString());
        }
    }

    private string Read(PageBuffer buffer) => buffer.Read(_start, _end)
        ?? throw new InvalidOperationException("This Body is of a page that has been sent. To keep a page's HTML, keep Body.ToString().");
}
