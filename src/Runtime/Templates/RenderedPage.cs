namespace UrlFramework.Templates;

/// <summary>What a layout gets of the template that it wraps: where its HTML lies in the buffer, and its sections.</summary>
internal sealed record RenderedPage(PageBuffer Buffer, int Start, int End, Sections? Sections)
{
    public string Read() => Buffer.Read(Start, End)
        ?? throw new InvalidOperationException("This Body is of a page that has been sent. To keep a page's HTML, keep Body.ToString().");
}
