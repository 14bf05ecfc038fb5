using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using UrlFramework.Templates;

namespace UrlFramework;

/// <summary>What <c>@Body</c> writes: the page in its layout, or the children of a <c>&lt;partial&gt;</c> in that partial.</summary>
/// <remarks>A page is valid until the outermost layout has run.</remarks>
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

    /// <summary>Whether it is the children of a <c>&lt;partial&gt;</c>, and they are more than white space.</summary>
    public bool HasChildren => !string.IsNullOrWhiteSpace(Children);

    /// <summary>Whether there is a page, which means that a layout is running.</summary>
    internal bool Exists => _buffer is not null;

    private string? Children { get; init; }

    /// <summary>Its HTML.</summary>
    /// <exception cref="InvalidOperationException">The page has been sent.</exception>
    public override string ToString() => Children ?? (_buffer is null ? "" : Read(_buffer));

    /// <summary>The body for a partial: the HTML of its own children, and with none the page. Children are not passed on.</summary>
    internal PageBody With(string? children) => this with { Children = children };

    void IHtmlContent.WriteTo(TextWriter writer, HtmlEncoder encoder)
    {
        if (Children is null && writer is PageOutput output && output.Buffer == _buffer)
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
