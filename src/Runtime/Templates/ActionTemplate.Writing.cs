using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Razor;

namespace UrlFramework;

// What Razor's code calls to write. Markup, text and numbers go straight to the page's output, which saves RazorSlices'
// conversion of all markup to UTF-16 and back. The rest is left to RazorSlices.
public abstract partial class ActionTemplate
{
    // The attribute that is being written. RazorSlices keeps its own copy private.
    private string _attributeName = "";
    private string _attributePrefix = "";
    private int _attributeValues;

    // While a templated delegate runs, the writer is whichever it was given, and only RazorSlices knows it.
    private int _pushedWriters;

    // The encoder that a tag helper asked its children to be rendered with.
    private HtmlEncoder? _scopeEncoder;

    private bool WritesToPage => _pushedWriters == 0 && _scopeEncoder is null;

    /// <summary>Writes the template's own markup, which Razor compiles as UTF-8.</summary>
    /// <param name="value">The markup.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected new void WriteLiteral(ReadOnlySpan<byte> value)
    {
        if (_pushedWriters == 0)
        {
            Page.Output.Write(value);
        }
        else
        {
            base.WriteLiteral(value);
        }
    }

    /// <summary>Writes the page inside its layout.</summary>
    /// <param name="body">The page.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected void Write(PageBody body) => WriteHtml(body);

    /// <summary>Writes <c>True</c> or <c>False</c>.</summary>
    /// <param name="value">The value.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [OverloadResolutionPriority(1)]
    protected new void Write(bool? value) => WriteLiteral(value?.ToString());

    /// <summary>Writes text, encoded.</summary>
    /// <param name="value">The text.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected new void Write(ReadOnlySpan<char> value)
    {
        if (WritesToPage)
        {
            Page.Output.WriteEncoded(value);
        }
        else
        {
            Write(value.ToString());
        }
    }

    /// <summary>Writes UTF-8 text, encoded.</summary>
    /// <param name="value">The text.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected new void Write(ReadOnlySpan<byte> value) => base.Write(value);

    /// <summary>Writes a value, encoded unless it is HTML.</summary>
    /// <typeparam name="T">The value's type.</typeparam>
    /// <param name="value">The value.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected new void Write<T>(T? value)
    {
        switch (value)
        {
            case null:
                break;
            case string text when WritesToPage:
                Page.Output.WriteEncoded(text);
                break;
            case IHtmlContent html:
                WriteContent(html);
                break;
            case ReadOnlyMemory<byte> utf8:
                Write(utf8.Span);
                break;
            case var _ when _scopeEncoder is not null && value is not byte[]:
                WriteLiteral(_scopeEncoder.Encode(value.ToString() ?? ""));
                break;
            case var _ when typeof(T).IsValueType && WritesToPage && TryWriteFormatted(value):
                break;
            default:
                base.Write(value);
                break;
        }
    }

    /// <summary>Sends what follows to the writer of a templated delegate.</summary>
    /// <param name="writer">The writer.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected new void PushWriter(TextWriter writer)
    {
        base.PushWriter(writer);
        _pushedWriters++;
    }

    /// <summary>Goes back to the writer before <see cref="PushWriter"/>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected new void PopWriter()
    {
        base.PopWriter();
        _pushedWriters--;
    }

    /// <inheritdoc/>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected override void BeginWriteAttribute(
        string name, string prefix, int prefixOffset, string suffix, int suffixOffset, int attributeValuesCount)
    {
        _attributeName = name;
        _attributePrefix = prefix;
        _attributeValues = attributeValuesCount;
        base.BeginWriteAttribute(name, prefix, prefixOffset, suffix, suffixOffset, attributeValuesCount);
    }

    /// <summary>Writes a bool in an attribute. Alone, it turns the attribute on or off.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected new void WriteAttributeValue(string prefix, int prefixOffset, bool? value, int valueOffset, int valueLength, bool isLiteral)
    {
        if (!IsWholeAttribute(prefix))
        {
            WriteAttributeValue(prefix, prefixOffset, value?.ToString(), valueOffset, valueLength, isLiteral);
        }
        else if (OptionValue(_attributeName, value) is { } option)
        {
            WriteAttributeValue(prefix, prefixOffset, option, valueOffset, valueLength, isLiteral);
        }
        else
        {
            base.WriteAttributeValue(prefix, prefixOffset, value, valueOffset, valueLength, isLiteral);
        }
    }

    /// <summary>Writes a part of an attribute's value. Alone, null leaves the attribute out.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected new void WriteAttributeValue<T>(string prefix, int prefixOffset, T? value, int valueOffset, int valueLength, bool isLiteral)
    {
        if (value is bool flag)
        {
            WriteAttributeValue(prefix, prefixOffset, (bool?)flag, valueOffset, valueLength, isLiteral);
        }
        else if (IsWholeAttribute(prefix) && OptionValue(_attributeName, value) is { } option)
        {
            WriteAttributeValue(prefix, prefixOffset, option, valueOffset, valueLength, isLiteral);
        }
        else if (value is null || isLiteral)
        {
            base.WriteAttributeValue(prefix, prefixOffset, value, valueOffset, valueLength, isLiteral);
        }
        else
        {
            // RazorSlices holds back the name of an attribute with one part, until it knows that there is a value.
            WriteLiteral(_attributeValues == 1 ? _attributePrefix : null);
            WriteLiteral(prefix);
            Write(value);
        }
    }

    private bool IsWholeAttribute(string prefix) => _attributeValues == 1 && string.IsNullOrEmpty(prefix);

    private bool TryWriteFormatted<T>(T value)
    {
        Span<char> text = stackalloc char[48];
        if (value is not ISpanFormattable || !((ISpanFormattable)value).TryFormat(text, out var length, default, null))
        {
            return false;
        }

        Page.Output.WriteEncoded(text[..length]);
        return true;
    }

    private void WriteContent(IHtmlContent html)
    {
        if (html is HtmlString text)
        {
            WriteLiteral(text.Value);
            return;
        }

        _tagHelpers?.EndTag();
        if (html is HelperResult result)
        {
            WriteHtml(new AwaitedDelegate(result));
        }
        else
        {
            WriteHtml(html);
        }
    }

    /// <summary>Hides a templated delegate from RazorSlices, which refuses one that awaits. It then blocks, as in MVC.</summary>
    private readonly struct AwaitedDelegate(HelperResult result) : IHtmlContent
    {
        public void WriteTo(TextWriter writer, HtmlEncoder encoder) => result.WriteTo(writer, encoder);
    }
}
