using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.Runtime.TagHelpers;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UrlFramework.TagHelpers;

namespace UrlFramework.Templates;

/// <summary>An attribute with C# in its value, on a tag that has a helper, while its parts are being written.</summary>
internal readonly record struct DynamicValue(string Name, int Parts, HtmlAttributeValueStyle Style)
{
    /// <summary>Whether the attribute is one expression, whose <see cref="Value"/> helpers get as it is.</summary>
    public bool IsOneValue { get; init; }

    public object? Value { get; init; }

    public void AddTo(TagHelperExecutionContext tag, string writtenHtml)
    {
        if (!IsOneValue)
        {
            tag.AddHtmlAttribute(Name, new HtmlString(writtenHtml), Style);
        }
        else if (Value is null or false)
        {
            // An attribute that is added in this way is not written, but helpers can see that it was turned off.
            tag.AddTagHelperAttribute(Name, Value, Style);
        }
        else
        {
            tag.AddHtmlAttribute(Name, Value is true && !IsChoice(tag) ? Name : Value, Style);
        }
    }

    /// <summary>Whether it is the value of a typed field's control, where true is a value and does not turn the attribute on.</summary>
    private bool IsChoice(TagHelperExecutionContext tag) =>
        Name.Equals("value", StringComparison.OrdinalIgnoreCase) && tag.TagHelpers.Any(static helper => helper is FieldTagHelper);
}
