using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.Runtime.TagHelpers;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UrlFramework.Templates;

namespace UrlFramework;

// What Razor's code calls for a tag that has a helper. The runner and the scope manager are the platform's.
public abstract partial class ActionTemplate
{
    private TagScopes? _tagHelpers;

    internal TagScopes Tags => _tagHelpers ??= new TagScopes(Page, Page.Output);

    /// <summary>Whether the running helper can write its element itself, as no other helper or writer needs to see it.</summary>
    internal bool CanWriteElement => WritesToPage && Tags.HasOneHelper;

    /// <summary>Makes a tag helper, with the services that its constructor asks for.</summary>
    /// <typeparam name="T">Its type.</typeparam>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected new T CreateTagHelper<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] T>()
        where T : ITagHelper
    {
        Tags.AddHelper();
        return TagHelperFactory<T>.Create(this);
    }

    /// <summary>Begins to collect an element's children.</summary>
    /// <param name="encoder">The encoder for their values, or null for the page's.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected new void StartTagHelperWritingScope(HtmlEncoder? encoder)
    {
        Tags.EndTag();
        BeginScope();
        _scopeEncoder = encoder ?? _scopeEncoder;
    }

    /// <summary>The children written since <see cref="StartTagHelperWritingScope"/>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected new TagHelperContent EndTagHelperWritingScope() => TagScopes.ContentOf(EndScope());

    /// <summary>Begins to collect an attribute's value.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected void BeginWriteTagHelperAttribute() => BeginScope();

    /// <summary>The value written since <see cref="BeginWriteTagHelperAttribute"/>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected string EndWriteTagHelperAttribute() => EndScope();

    /// <summary>Begins an attribute that has C# in its value.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected void BeginAddHtmlAttributeValues(
        TagHelperExecutionContext executionContext, string attributeName, int parts, HtmlAttributeValueStyle style)
    {
        Tags.Attribute = new DynamicValue(attributeName, parts, style);
        BeginScope();
    }

    /// <summary>Adds a part of that value. Alone, a bool turns the attribute on or off, and null leaves it out.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected void AddHtmlAttributeValue<T>(string? prefix, int prefixOffset, T? value, int valueOffset, int valueLength, bool isLiteral)
    {
        if (Tags.Attribute.Parts == 1 && string.IsNullOrEmpty(prefix) && !isLiteral)
        {
            var option = OptionValue(Tags.Attribute.Name, value);
            Tags.Attribute = Tags.Attribute with { IsOneValue = true, Value = option ?? (object?)value };
        }
        else if (isLiteral)
        {
            WriteLiteral(prefix);
            WriteLiteral(value?.ToString());
        }
        else if (value is not null)
        {
            WriteLiteral(prefix);
            Write(value);
        }
    }

    /// <summary>Adds the attribute to the element.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected void EndAddHtmlAttributeValues(TagHelperExecutionContext executionContext) =>
        Tags.Attribute.AddTo(executionContext, EndScope());

    /// <summary>Explains a null in a helper's dictionary property.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected static string InvalidTagHelperIndexerAssignment(string attributeName, string tagHelperTypeName, string propertyName) =>
        $"The attribute '{attributeName}' cannot be set, because {tagHelperTypeName}.{propertyName} is null. Give it an empty dictionary.";

    /// <summary>What a partial writes, for a helper that cannot write it in place.</summary>
    internal async Task<TagHelperContent> CapturePartialAsync(string name, object? model, string? children)
    {
        TagHelperContent content;
        StartTagHelperWritingScope(null);
        try
        {
            await PartialAsync(name, model, children);
        }
        finally
        {
            content = EndTagHelperWritingScope();
        }

        return content;
    }

    /// <summary>The text of an option's <c>value="@x"</c> in the select of a typed field; null for any other attribute.</summary>
    private string? OptionValue<T>(string attribute, T? value) =>
        Page.Select is { } select && value is not (string or IHtmlContent) && attribute.Equals("value", StringComparison.OrdinalIgnoreCase)
            ? select.ChoiceText(value)
            : null;

    // A scope is collected in the page's own buffer, even within a templated delegate that writes elsewhere.
    private void BeginScope()
    {
        Tags.Begin(_scopeEncoder, _pushedWriters);
        if (_pushedWriters > 0)
        {
            base.PushWriter(Page.Output);
            _pushedWriters = 0;
        }
    }

    private string EndScope()
    {
        var text = Tags.End(out _scopeEncoder, out _pushedWriters);
        if (_pushedWriters > 0)
        {
            base.PopWriter();
        }

        return text;
    }
}
