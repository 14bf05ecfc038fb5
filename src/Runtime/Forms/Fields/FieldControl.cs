namespace UrlFramework;

/// <summary>The kind of element that suits a field.</summary>
public enum FieldControl
{
    /// <summary>An <c>&lt;input&gt;</c> to type in: text, a number or a time.</summary>
    Input,

    /// <summary>A <c>&lt;textarea&gt;</c>, for <c>[DataType(DataType.MultilineText)]</c>.</summary>
    TextArea,

    /// <summary>A <c>&lt;select&gt;</c>, for an enum, or for a <c>bool?</c>, which has three states.</summary>
    Select,

    /// <summary>A checkbox, for a <c>bool</c>.</summary>
    Checkbox,

    /// <summary>A file input.</summary>
    File,

    /// <summary>A hidden input, which needs no label.</summary>
    Hidden,
}
