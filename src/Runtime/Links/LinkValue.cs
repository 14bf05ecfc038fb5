using System.Collections.Immutable;
using System.ComponentModel;
using System.Globalization;

namespace UrlFramework.Infrastructure;

/// <summary>An argument of a helper. Whole numbers, booleans and strings, which most are, are held without allocating.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct LinkValue
{
    private static readonly object s_number = new();
    private static readonly object s_true = true;
    private static readonly object s_false = false;

    private readonly object? _value;

    private LinkValue(object? value, long number)
    {
        _value = value;
        Number = number;
    }

    internal long Number { get; }

    internal bool IsNumber => _value == s_number;

    internal bool IsNull => _value is null;

    /// <summary>The value, unless it is a number.</summary>
    internal object? Value => _value;

    /// <summary>The text of a number or a string.</summary>
    internal string Text => IsNumber ? Number.ToString(CultureInfo.InvariantCulture) : (string)_value!;

    /// <summary>A whole number.</summary>
    public static implicit operator LinkValue(long? number) => number is { } value ? new(s_number, value) : default;

    /// <summary>A string.</summary>
    public static implicit operator LinkValue(string? text) => new(text, 0);

    /// <summary>A boolean.</summary>
    public static implicit operator LinkValue(bool? truth) => truth switch
    {
        true => new(s_true, 0),
        false => new(s_false, 0),
        null => default,
    };

    /// <summary>An immutable array, whose default value cannot be enumerated.</summary>
    public static LinkValue Of<T>(ImmutableArray<T> items) => items.IsDefault ? default : new(items, 0);

    /// <summary>A value of any other type.</summary>
    public static LinkValue Of(object? value) => new(value, 0);
}
