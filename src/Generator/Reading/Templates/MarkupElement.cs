using Microsoft.CodeAnalysis.Text;

namespace UrlFramework.Generators.Reading;

/// <summary>A start tag in a template.</summary>
/// <param name="Name">Its name in lower case.</param>
/// <param name="Span">Where its name is.</param>
/// <param name="Attributes">Its attributes.</param>
internal sealed record MarkupElement(string Name, TextSpan Span, List<MarkupAttribute> Attributes)
{
    public MarkupAttribute? Attribute(string name) => Attributes.Find(attribute => attribute.Name == name);
}

/// <summary>An attribute of a start tag.</summary>
/// <param name="Name">Its name in lower case.</param>
/// <param name="Value">Its value, with <see cref="RazorSource.Code"/> in place of C#; empty if it has none.</param>
/// <param name="Span">Where its name and value are.</param>
internal sealed record MarkupAttribute(string Name, string Value, TextSpan Span)
{
    public bool IsConstant => Value.IndexOf(RazorSource.Code) < 0;
}
