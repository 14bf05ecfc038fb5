namespace UrlFramework.Templates;

/// <summary>A start or end tag in rendered markup.</summary>
/// <param name="Name">Its name in lower case, with a slash before it if it is an end tag.</param>
/// <param name="Start">Where it starts.</param>
/// <param name="End">The position after it.</param>
/// <param name="Attributes">Its attributes, in the order written.</param>
internal sealed record WrittenTag(string Name, int Start, int End, List<WrittenAttribute> Attributes)
{
    /// <summary>The position after its name, where an attribute can go.</summary>
    public int NameEnd => Start + 1 + Name.Length;

    /// <summary>The <c>type</c> in lower case; empty if it has none.</summary>
    public string Type => this["type"]?.ToLowerInvariant() ?? "";

    /// <summary>An attribute's value as a browser reads it; null if it is not there.</summary>
    public string? this[string name] => Find(name)?.Value;

    public bool Has(string name) => Find(name) is not null;

    public WrittenAttribute? Find(string name) =>
        Attributes.Find(attribute => attribute.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}

/// <summary>An attribute, with the place of its name and value in the markup.</summary>
internal sealed record WrittenAttribute(string Name, string Value, int Start, int End);
