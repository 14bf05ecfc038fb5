using System.Globalization;
using System.Text.Json;
using UrlFramework.Binding;
using UrlFramework.Infrastructure;

namespace UrlFramework.Values;

/// <summary>Enums by name, in any letter case. A field may also give a defined member's number.</summary>
internal sealed class EnumCodec<T>(bool isFlags) : Codec<T>
    where T : struct, Enum
{
    private static EnumCodec<T>? s_instance;

    internal override string Expected => $"{(isFlags ? "one or more" : "one")} of {string.Join(", ", Enum.GetNames<T>())}";

    internal override JsonValueKind JsonKind => JsonValueKind.Number;

    internal override bool IsFlags => isFlags;

    public static EnumCodec<T> Get(bool isFlags) => s_instance ??= new(isFlags);

    internal override bool TryParse(string text, out T value)
    {
        value = default;
        if (text.Length == 0 || !IsName(text[0]) || char.IsWhiteSpace(text[^1]) || (!isFlags && text.Contains(',')))
        {
            return false;
        }

        return Enum.TryParse(text, out value) || Enum.TryParse(text, ignoreCase: true, out value);
    }

    internal override string? Format(T value) => value.ToString() is var text && IsName(text[0]) ? text.Replace(" ", "", StringComparison.Ordinal) : null;

    internal override object? ParseField(string text) =>
        base.ParseField(text) ?? (Int128.TryParse(text, CultureInfo.InvariantCulture, out _) && Enum.TryParse(text, out T value) && IsDefined(value) ? value : null);

    // A group of checkboxes with none ticked sends nothing.
    internal override object? WhenAbsent(string path, BindState state) => isFlags ? default(T) : BoundValues.Missing;

    internal override void Validate(object value, string path, BindState state)
    {
        if (!IsDefined((T)value))
        {
            state.Fail(path, $"must be {Expected}");
        }
    }

    // Each checkbox of a group sends one flag.
    private protected override object? Combine(object first, object second) => !isFlags ? null : first.Equals(default(T)) ? second : second.Equals(default(T)) ? first : ParseAny($"{first},{second}");

    private bool IsDefined(T value) => (isFlags && value.Equals(default(T))) || Format(value) is not null;

    // An undefined value is written as a number, with whatever sign the current culture has.
    private static bool IsName(char first) => char.IsLetter(first) || first == '_' || char.GetUnicodeCategory(first) == UnicodeCategory.LetterNumber;
}
