using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text.Json;
using UrlFramework.Binding;

namespace UrlFramework.Infrastructure;

/// <summary>The text form of a simple type. Routing, binding and links all use it, which is why they agree.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Codec : Shape
{
    private protected Codec()
    {
    }

    /// <summary>Completes "it must be …".</summary>
    internal abstract string Expected { get; }

    internal abstract object? Zero { get; }

    internal virtual bool IsInteger => false;

    internal virtual bool IsFlags => false;

    internal virtual bool MayMindCase => false;

    /// <summary>The kind of JSON value, besides a string, that it reads.</summary>
    internal virtual JsonValueKind JsonKind => JsonValueKind.String;

    internal abstract bool Accepts(string text);

    /// <summary>Reads canonical text; null if it is none.</summary>
    internal abstract object? ParseAny(string text);

    /// <summary>Writes a value, or anything whose text is one; null if it would not be read back.</summary>
    internal abstract string? FormatAny(object value);

    /// <summary>Reads text as people type it, with spaces around it and in the looser forms that a field allows.</summary>
    internal virtual object? ParseField(string text) => ParseAny(text) ?? ParseAny(text.Trim());

    internal override void Write(object value, string path, QueryWriter query)
    {
        if (FormatAny(value) is not { } text)
        {
            query.CannotCarry(path, $"must be {Expected}");
        }
        else if (!KeepsBlank && string.IsNullOrWhiteSpace(text))
        {
            query.CannotCarry(path, "is blank, which stands for no value");
        }
        else
        {
            query.Add(path, text);
        }
    }

    /// <summary>Completes "it must be …" for the text that was sent.</summary>
    private protected virtual string ExpectedInsteadOf(string text) => Expected;

    /// <summary>What a field that was sent twice with different values means; null if that is ambiguous.</summary>
    private protected virtual object? Combine(object first, object second) => null;

    private protected override object? Read(Field field, string path, BindState state)
    {
        if (field is JsonField json && MayMindCase && SerializerBridge.HasOwnConverter(Type, state))
        {
            return SerializerBridge.TryRead(json.Json, this, state) ?? state.Fail(path, $"is not a valid {Type.Name}");
        }

        if (field.IsDamaged)
        {
            return state.Fail(path, "has bytes that are not valid text, or the character U+FFFD that stands for them; send it as UTF-8");
        }

        if (field.Texts(this) is not { Count: > 0 } texts)
        {
            return Refuse(field, "", path, state);
        }

        object? value = null;
        foreach (var text in texts)
        {
            if (ParseField(text) is not { } next)
            {
                return Refuse(field, text, path, state);
            }

            value = value is null || value.Equals(next) ? next : Combine(value, next);
            if (value is null)
            {
                return state.Fail(path, "was sent more than once, with different values");
            }
        }

        return value;
    }

    // An enum or a user's type may have a JSON form of its own, such as renamed members or an object.
    private object? Refuse(Field field, string text, string path, BindState state) =>
        field is JsonField json && (MayMindCase || Type.IsEnum) && SerializerBridge.TryRead(json.Json, this, state) is { } value
            ? value
            : state.Fail(path, $"must be {ExpectedInsteadOf(text)}");
}

/// <inheritdoc/>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Codec<T> : Codec
{
    private protected Codec()
    {
    }

    internal override Type Type => typeof(T);

    internal override object? Zero => default(T);

    /// <summary>Reads a path segment.</summary>
    internal abstract bool TryParse(string text, [MaybeNullWhen(false)] out T value);

    /// <summary>The canonical text; null if it would not be read back.</summary>
    internal abstract string? Format(T value);

    internal sealed override bool Accepts(string text) => TryParse(text, out _);

    internal sealed override object? ParseAny(string text) => TryParse(text, out var value) ? value : null;

    internal sealed override string? FormatAny(object value) =>
        value is T typed || (Convert.ToString(value, CultureInfo.InvariantCulture) is { } text && TryParse(text, out typed!)) ? Format(typed) : null;
}
