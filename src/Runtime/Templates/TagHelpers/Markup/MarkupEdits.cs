namespace UrlFramework.Templates;

/// <summary>Changes to rendered markup, which is then written with them.</summary>
internal sealed class MarkupEdits(string html, PageOutput page)
{
    private readonly List<(int Start, int End, string Html)> _edits = [];

    public void InsertBefore(WrittenTag tag, string markup) => _edits.Add((tag.Start, tag.Start, markup));

    public void AddFlag(WrittenTag tag, string name) => _edits.Add((tag.NameEnd, tag.NameEnd, " " + name));

    public void SetAttribute(WrittenTag tag, string name, string value)
    {
        var attribute = $"{name}=\"{page.Encoder.Encode(value)}\"";
        _edits.Add(tag.Find(name) is { } own ? (own.Start, own.End, attribute) : (tag.NameEnd, tag.NameEnd, " " + attribute));
    }

    public void Write()
    {
        var copied = 0;
        foreach (var (start, end, markup) in _edits.OrderBy(static edit => edit.Start))
        {
            page.Write(html.AsSpan(copied..start));
            page.Write(markup);
            copied = end;
        }

        page.Write(html.AsSpan(copied));
    }
}
