using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UrlFramework.Templates;

/// <summary>How an element ends whose start tag a helper has written.</summary>
/// <param name="TagName">The end tag's name.</param>
/// <param name="Fallback">Text for an element that has no children.</param>
/// <param name="Html">Markup to follow the children.</param>
internal sealed record ElementEnd(string TagName, string? Fallback, string? Html);

/// <summary>
/// The elements and attribute values that one template has open. Each is the end of the page's buffer, from a position on.
/// </summary>
internal sealed class TagScopes(PageRun page, PageOutput output)
{
    // One object serves every element that has no children. That is safe because the platform only wraps and reads it.
    private static readonly DefaultTagHelperContent s_nothing = new();

    private readonly Stack<Scope> _open = new();
    private ElementEnd? _nextEnd;
    private OpenForm? _nextForm;
    private int _helpers;

    /// <summary>Whether the tag being run has no helper but one.</summary>
    public bool HasOneHelper => _helpers == 1;

    public DynamicValue Attribute { get; set; }

    public static TagHelperContent ContentOf(string html) =>
        html.Length == 0 ? s_nothing : new DefaultTagHelperContent().SetHtmlContent(html);

    public void AddHelper()
    {
        // A form that is still waiting here never had its children rendered, because another helper suppressed them.
        _nextForm = null;
        _helpers++;
    }

    /// <summary>Notes that a tag's helpers have all been made, so that the next one belongs to another tag.</summary>
    public void EndTag() => _helpers = 0;

    /// <summary>Leaves the children that Razor renders next where they are written, and then ends their element.</summary>
    public void KeepChildren(ElementEnd end) => _nextEnd = end;

    /// <summary>Makes a form the page's open one for the children that Razor renders next.</summary>
    public void OpenWithChildren(OpenForm form) => _nextForm = form;

    /// <summary>Opens a scope, which remembers how the template was writing.</summary>
    public void Begin(HtmlEncoder? encoder, int pushedWriters)
    {
        _open.Push(new Scope(output.Length, pushedWriters, encoder, _nextEnd, _nextForm, page.Form));
        page.Form = _nextForm ?? page.Form;
        (_nextEnd, _nextForm) = (null, null);
    }

    /// <summary>Closes the innermost scope, and takes what was written in it out of the page.</summary>
    public string End(out HtmlEncoder? encoder, out int pushedWriters)
    {
        var scope = _open.Pop();
        encoder = scope.Encoder;
        pushedWriters = scope.PushedWriters;
        page.Form = scope.OuterForm;
        scope.Form?.Close(scope.Start);
        if (scope.End is null)
        {
            return output.Cut(scope.Start);
        }

        Finish(scope.End, scope.Start);
        return "";
    }

    private void Finish(ElementEnd end, int start)
    {
        if (end.Fallback is not null && string.IsNullOrWhiteSpace(output.Read(start, output.Length)))
        {
            output.WriteEncoded(end.Fallback);
        }

        output.Write(end.Html);
        output.WriteEndTag(end.TagName);
    }

    private readonly record struct Scope(
        int Start, int PushedWriters, HtmlEncoder? Encoder, ElementEnd? End, OpenForm? Form, OpenForm? OuterForm);
}
