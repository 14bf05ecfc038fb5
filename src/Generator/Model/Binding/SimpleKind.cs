namespace UrlFramework.Generators.Model;

/// <summary>The kinds of type whose values are one piece of text. Each has its codec.</summary>
internal enum SimpleKind
{
    Text,
    Boolean,
    Integer,
    Fraction,
    Guid,
    DateOnly,
    TimeOnly,
    DateTime,
    DateTimeOffset,
    TimeSpan,
    Uri,

    /// <summary>A byte array as Base64, which it is in a model or a JSON body.</summary>
    Bytes,
    Enum,
    Flags,

    /// <summary>One that implements <c>IParsable</c>, such as <c>char</c>.</summary>
    Parsable,

    /// <summary>One that has only a static <c>TryParse</c>.</summary>
    TryParse,
}

/// <summary>A member of an enum.</summary>
/// <param name="Name">Its C# name.</param>
/// <param name="Bits">Its value; a negative one has its sign extended.</param>
/// <param name="JsonName">The name that <c>[JsonStringEnumMemberName]</c> gives it.</param>
/// <param name="Label">What a list of choices shows for it.</param>
internal sealed record Choice(string Name, ulong Bits, string? JsonName, DisplayText Label);

/// <summary>A static <c>TryParse(string, out T)</c>.</summary>
/// <param name="TakesProvider">Whether an <c>IFormatProvider</c> stands between those parameters.</param>
/// <param name="Warnings">The warnings that calling it raises.</param>
internal sealed record ParseMethod(bool TakesProvider, EquatableArray<string> Warnings);
