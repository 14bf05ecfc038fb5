using System.Globalization;
using System.Text;
using System.Text.Json;
using UrlFramework.Infrastructure;

namespace UrlFramework.Values;

/// <summary>
/// Enums by name in any letter case, also as JSON spells it: <c>InProgress</c>, <c>in_progress</c>, <c>in-progress</c> or the name
/// that an attribute gives. A field may also give a defined member's number.
/// </summary>
internal sealed class EnumCodec<T>(bool isFlags, (string JsonName, string Member)[] jsonNames) : Codec<T>(JsonValueKind.Number)
    where T : struct, Enum
{
    // Beyond this many members, the platform's parser is as quick as a search.
    private const int MaxUsual = 32;

    private static EnumCodec<T>? s_plain;
    private static EnumCodec<T>? s_renamed;

    internal override string Expected => $"{(isFlags ? "one or more" : "one")} of {Choices}";

    internal override string Choices => field ??= string.Join(", ", Enum.GetNames<T>());

    internal override bool IsFlags => isFlags;

    // A group of checkboxes with none ticked sends nothing.
    internal override object? WhenAbsent => isFlags ? default(T) : null;

    /// <summary>The C# name for each other spelling.</summary>
    private Dictionary<string, string> Spellings => field ??= ListSpellings();

    /// <summary>The number, the name and the camel-case name of each member.</summary>
    private (byte[] Text, T Value)[] Usual => field ??= ListUsual();

    public static EnumCodec<T> Get(bool isFlags) => s_plain ??= new(isFlags, []);

    public static EnumCodec<T> Get(bool isFlags, (string JsonName, string Member)[] jsonNames) => s_renamed ??= new(isFlags, jsonNames);

    internal override bool TryParse(string text, out T value) =>
        TryParseNames(text, out value) || (EnumNames.Respell(text, Spellings) is { } names && TryParseNames(names, out value));

    internal override bool IsOtherSpelling(string text) => !TryParseNames(text, out _);

    internal override string? Format(T value)
    {
        var text = value.ToString();
        return IsName(text[0]) ? text.Replace(" ", "", StringComparison.Ordinal) : null;
    }

    internal override object? ParseField(string text)
    {
        if (base.ParseField(text) is { } named)
        {
            return named;
        }

        var isNumber = Int128.TryParse(text, CultureInfo.InvariantCulture, out _);
        return isNumber && Enum.TryParse(text, out T value) && IsDefined(value) ? value : null;
    }

    internal override Variant ReadUsual(ReadOnlySpan<byte> text)
    {
        foreach (var (usual, value) in Usual)
        {
            if (text.SequenceEqual(usual))
            {
                return Variant.Of(value);
            }
        }

        return Variant.Missing;
    }

    internal override bool IsDefined(object value) => (isFlags && value.Equals(default(T))) || Format((T)value) is not null;

    // Each checkbox of a group sends one flag.
    internal override object? Combine(object first, object second)
    {
        if (!isFlags)
        {
            return null;
        }

        if (first.Equals(default(T)))
        {
            return second;
        }

        return second.Equals(default(T)) ? first : ParseAny($"{first},{second}");
    }

    // An undefined value is written as a number, with whatever sign the current culture has.
    private static bool IsName(char first) =>
        char.IsLetter(first) || first == '_' || char.GetUnicodeCategory(first) == UnicodeCategory.LetterNumber;

    private bool TryParseNames(string text, out T value)
    {
        value = default;
        if (text.Length == 0 || !IsName(text[0]) || char.IsWhiteSpace(text[^1]) || (!isFlags && text.Contains(',')))
        {
            return false;
        }

        return Enum.TryParse(text, out value) || Enum.TryParse(text, ignoreCase: true, out value);
    }

    private Dictionary<string, string> ListSpellings()
    {
        Dictionary<string, string> spellings = new(StringComparer.OrdinalIgnoreCase);
        foreach (var (jsonName, member) in jsonNames)
        {
            spellings.TryAdd(jsonName, member);
        }

        foreach (var name in Enum.GetNames<T>())
        {
            spellings.TryAdd(JsonNamingPolicy.SnakeCaseLower.ConvertName(name), name);
            spellings.TryAdd(JsonNamingPolicy.KebabCaseLower.ConvertName(name), name);
        }

        return spellings;
    }

    private (byte[] Text, T Value)[] ListUsual()
    {
        var members = Enum.GetValues<T>();
        List<(byte[] Text, T Value)> usual = [];
        foreach (var member in members.Length <= MaxUsual ? members : [])
        {
            var name = member.ToString();
            string[] texts = [member.ToString("D"), name, char.ToLowerInvariant(name[0]) + name[1..]];
            foreach (var text in texts)
            {
                if (ParseField(text) is T value)
                {
                    usual.Add((Encoding.UTF8.GetBytes(text), value));
                }
            }
        }

        return [.. usual];
    }
}
