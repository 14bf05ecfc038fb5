using System.Net;

namespace UrlFramework.Templates;

/// <summary>Markup that has been taken out of the page, to be read and then written back with changes.</summary>
internal sealed class RenderedMarkup(string html, PageOutput page)
{
    private readonly List<(int Start, int End, string Html)> _edits = [];

    /// <summary>The tags that matter to a form.</summary>
    public List<WrittenTag> Tags { get; } = new TagReader(html).ReadAll();

    /// <summary>The options from a position in the tags to the end of their select.</summary>
    public IEnumerable<(WrittenTag Tag, string Value, bool IsEnabled)> Options(int start)
    {
        var isGroupEnabled = true;
        foreach (var tag in Tags.Skip(start).TakeWhile(static tag => tag.Name != "/select"))
        {
            if (tag.Name is "optgroup" or "/optgroup")
            {
                isGroupEnabled = !tag.Has("disabled");
            }
            else if (tag.Name == "option")
            {
                yield return (tag, tag["value"] ?? TextOf(tag), isGroupEnabled && !tag.Has("disabled"));
            }
        }
    }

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

    /// <summary>What a browser sends for an option that has no value: its text, with its spaces collapsed.</summary>
    private string TextOf(WrittenTag option)
    {
        var end = html.IndexOf('<', option.End);
        var text = WebUtility.HtmlDecode(end < 0 ? html[option.End..] : html[option.End..end]);
        return string.Join(' ', text.Split(TagReader.Spaces.ToCharArray(), StringSplitOptions.RemoveEmptyEntries));
    }
}
