using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UrlFramework.Templates;

/// <summary>
/// An element that one of our helpers completes. If that helper is the tag's only one, it goes straight to the page, which saves a form
/// of ten fields a quarter of its time. Otherwise it goes to the <see cref="TagHelperOutput"/>, for the next helper to see. Either way,
/// an attribute that the user wrote wins.
/// </summary>
internal readonly struct Element
{
    private readonly ActionTemplate _template;
    private readonly TagHelperOutput _output;
    private readonly TagHelperContext _context;
    private readonly PageOutput? _page;

    public Element(ActionTemplate template, TagHelperContext context, TagHelperOutput output, bool direct)
    {
        _template = template;
        _output = output;
        _context = context;
        if (direct)
        {
            _page = template.Page.Output;
            WriteStart(_page, output);
        }
    }

    /// <summary>Adds an attribute, unless the user wrote it or the value is null.</summary>
    public void Add(string name, string? value)
    {
        if (value is null || _output.HasOwn(name, _context))
        {
            return;
        }

        if (_page is null)
        {
            _output.Attributes.Add(name, value);
        }
        else
        {
            _page.WriteAttribute(name, value);
        }
    }

    /// <summary>Adds an attribute that has no value, unless the user wrote it.</summary>
    public void AddFlag(string name, bool isOn)
    {
        if (!isOn || _output.HasOwn(name, _context))
        {
            return;
        }

        if (_page is null)
        {
            _output.Attributes.Add(new TagHelperAttribute(name));
        }
        else
        {
            _page.Write(" "u8);
            _page.Write(name);
        }
    }

    /// <summary>Ends an element that has no end tag.</summary>
    /// <param name="htmlAfter">Markup to follow it.</param>
    public void End(string? htmlAfter = null)
    {
        if (_page is not null)
        {
            _page.Write(_output.TagMode == TagMode.SelfClosing ? " />"u8 : ">"u8);
            _page.Write(htmlAfter);
            _output.SuppressOutput();
        }
        else if (htmlAfter is not null)
        {
            _output.PostElement.AppendHtml(htmlAfter);
        }
    }

    /// <summary>Ends the start tag. What is written to the page until <see cref="EndContent"/> takes the place of the children.</summary>
    /// <returns>Where that content starts.</returns>
    public int BeginContent()
    {
        _page?.Write(">"u8);
        return _template.Page.Output.Length;
    }

    public void EndContent(int start)
    {
        if (_page is null)
        {
            _output.TagMode = TagMode.StartTagAndEndTag;
            _output.Content.SetHtmlContent(_template.Page.Output.Cut(start));
        }
        else
        {
            _page.WriteEndTag(_output.TagName);
            _output.SuppressOutput();
        }
    }

    /// <summary>Ends the element with nothing in it.</summary>
    public void EndEmpty() => EndContent(BeginContent());

    /// <summary>Ends the element with its children, and then this markup.</summary>
    public void EndAfterChildren(string? html)
    {
        if (_page is null)
        {
            _output.TagMode = TagMode.StartTagAndEndTag;
            _output.PostContent.AppendHtml(html);
        }
        else
        {
            KeepChildren(_page, new ElementEnd(_output.TagName, null, html));
        }
    }

    /// <summary>Ends the element with its children, or with this text if it has none.</summary>
    public Task EndWithChildrenOrAsync(string text)
    {
        if (_page is null)
        {
            return FillAsync(_output, text);
        }

        KeepChildren(_page, new ElementEnd(_output.TagName, text, null));
        return Task.CompletedTask;
    }

    private static void WriteStart(PageOutput page, TagHelperOutput output)
    {
        page.Write("<"u8);
        page.Write(output.TagName);
        var attributes = output.Attributes;
        for (var i = 0; i < attributes.Count; i++)
        {
            page.Write(" "u8);
            attributes[i].WriteTo(page, page.Encoder);
        }
    }

    private static async Task FillAsync(TagHelperOutput output, string text)
    {
        output.TagMode = TagMode.StartTagAndEndTag;
        if (!output.IsContentModified && (await output.GetChildContentAsync()).IsEmptyOrWhiteSpace)
        {
            output.Content.SetContent(text);
        }
    }

    // Razor renders the children of an output that has no content set. With no tag name either, that output adds nothing to them.
    private void KeepChildren(PageOutput page, ElementEnd end)
    {
        page.Write(">"u8);
        _template.Tags.KeepChildren(end);
        _output.TagName = null;
    }
}
