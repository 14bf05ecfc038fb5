using System.Numerics;

namespace UrlFramework.Generators.Routing;

/// <summary>Kinds of text, such that no text is of two kinds.</summary>
[Flags]
internal enum TextKinds
{
    None = 0,
    Integer = 1,
    Fraction = 2,
    Boolean = 4,
    Guid = 8,
    Date = 16,
    Time = 32,
    Moment = 64,
    Word = 128,
    Other = 256,
    All = 511,
}

/// <summary>
/// What one type or constraint takes. <see cref="Test"/> is exact; the other properties bound it from outside, so that two
/// rules whose bounds do not meet are known to share no text.
/// </summary>
/// <param name="Name">Equal for equal rules.</param>
/// <param name="Test">Whether it takes a text; null if only the running app can tell.</param>
internal sealed record TextRule(string Name, Func<string, bool?> Test)
{
    public TextKinds Kinds { get; init; } = TextKinds.All;

    /// <summary>Whether overlap with a different rule is left undecided, as for a regex or a user's code.</summary>
    public bool IsOpaque { get; init; }

    public int MinLength { get; init; }

    public int MaxLength { get; init; } = int.MaxValue;

    public BigInteger? Min { get; init; }

    public BigInteger? Max { get; init; }

    /// <summary>Whether <see cref="Samples"/> are all the texts that it takes, but for letter case.</summary>
    public bool IsFinite { get; init; }

    public IReadOnlyList<string> Samples { get; init; } = [];

    /// <summary>Whether a character can occur in a text that it takes.</summary>
    public Func<char, bool> MayHold { get; init; } = static _ => true;

    /// <summary>A character that every text it takes holds.</summary>
    public char? MustHold { get; init; }
}
