namespace UrlFramework.Generators.Model;

/// <summary>What a member is when a request leaves it out, if that is the same for every request. A link need not write it.</summary>
/// <param name="Kind">Its kind.</param>
/// <param name="Text">A constant, as its codec reads it.</param>
internal sealed record FixedDefault(DefaultKind Kind, string? Text = null);

internal enum DefaultKind
{
    /// <summary>The <c>default</c> of its type.</summary>
    NullOrZero,
    Constant,

    /// <summary>A collection with no items, or a model with its own defaults.</summary>
    New,
}
