using System.ComponentModel.DataAnnotations;

namespace UrlFramework.Binding;

/// <summary>What a member's declaration says about the element that edits it.</summary>
internal sealed record FieldTraits
{
    /// <summary>The kind of its value, or of its items.</summary>
    public FieldKind Kind { get; init; }

    public DataType? DataType { get; init; }

    public bool IsHidden { get; init; }

    public bool IsList { get; init; }

    public bool IsFlags { get; init; }

    public bool IsNullable { get; init; }

    public bool IsRequired { get; init; }

    /// <summary>The least value that it may have, as invariant text.</summary>
    public string? Min { get; init; }

    /// <summary>The greatest value that it may have, as invariant text.</summary>
    public string? Max { get; init; }

    /// <summary>The least length of a string.</summary>
    public int? MinLength { get; init; }

    /// <summary>The greatest length of a string.</summary>
    public int? MaxLength { get; init; }
}

internal enum FieldKind
{
    Text,
    Integer,
    Fraction,
    Boolean,
    Enum,
    Date,
    Time,
    DateTime,
    DateTimeOffset,
    Duration,
    Bytes,
    File,
    Other,
}
