using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>Reads a type whose values are one piece of text, through its codec.</summary>
internal static class SimpleReader
{
    public static Variant Read(Codec codec, Field field, BindState state)
    {
        var usual = field is { IsSingle: true, First.IsText: true } ? codec.ReadUsual(field.First.Value) : Variant.Missing;
        return usual.IsMissing ? ReadUnusual(codec, field, state) : usual;
    }

    public static Variant Read(Codec codec, ref Utf8JsonReader reader, JsonPlan plan, BindState state)
    {
        if (plan.LeavesNumbersToConverter && reader.ValueSpan.TrimStart(" -+"u8) is [>= (byte)'0' and <= (byte)'9', ..])
        {
            return SerializerBridge.Read(ref reader, codec, codec.Type, state);
        }

        var isText = reader.TokenType switch
        {
            JsonTokenType.String => true,
            JsonTokenType.Number => codec.JsonKind == JsonValueKind.Number,
            JsonTokenType.True or JsonTokenType.False => codec.JsonKind == JsonValueKind.True,
            _ => false,
        };
        var usual = isText && !reader.ValueIsEscaped ? codec.ReadUsual(reader.ValueSpan) : Variant.Missing;
        return usual.IsMissing ? ReadUnusual(codec, ref reader, isText, plan, state) : usual;
    }

    /// <summary>Reads text as people type it; null if it is no value of the type.</summary>
    public static object? Parse(Codec codec, string text, BindState state)
    {
        if (codec.ParseField(text) is { } value)
        {
            return value;
        }

        if (codec.Choices is not null)
        {
            var written = state.Settings.JsonPlans.Of(codec).EnumNames;
            return EnumNames.Respell(text.Trim(), written) is { } names ? codec.ParseField(names) : null;
        }

        // A date input has no offset to send, and its member has no time of day to get wrong.
        var isDay = codec.Type == typeof(DateTimeOffset) && state.Current.IsDate;
        return isDay && DateOnly.TryParseExact(text.Trim(), "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
            ? new DateTimeOffset(day, TimeOnly.MinValue, TimeSpan.Zero)
            : null;
    }

    /// <summary>Reports that what was sent, which may be a text, is no value of the type.</summary>
    public static Variant Refuse(Codec codec, BindState state, string text = "") => codec.Choices is { } choices
        ? state.Fail(codec.IsFlags ? "must be one or more of {1}" : "must be one of {1}", choices)
        : state.Fail($"must be {codec.ExpectedInsteadOf(text)}");

    private static Variant ReadUnusual(Codec codec, Field field, BindState state)
    {
        if (field.Any(static entry => entry.IsOwn && entry.IsDamaged))
        {
            return state.Fail("has bytes that are not valid text, or the character U+FFFD that stands for them; send it as UTF-8");
        }

        if (!field.HasValues && codec.AsModel is ModelShape model)
        {
            return ModelReader.Read(model, field, state);
        }

        var isText = !field.Any(static entry => !entry.IsOwn || entry.File is not null);
        return isText ? ReadTexts(codec, field.Texts(), state) : Refuse(codec, state);
    }

    private static Variant ReadTexts(Codec codec, List<string> texts, BindState state)
    {
        // An empty hidden field beside a filled one says nothing.
        if (texts.Count > 1 && !codec.KeepsBlank)
        {
            texts.RemoveAll(string.IsNullOrWhiteSpace);
        }

        object? value = null;
        foreach (var text in texts)
        {
            if ((Parse(codec, text, state) ?? ParseAsMvc(codec, text, state)) is not { } next)
            {
                return state.Mvc is { } mvc
                    ? state.Report(mvc.Refusal(state.Context, text, state.Wording.NameOf(state.Current)))
                    : Refuse(codec, state, text);
            }

            value = value is null || value.Equals(next) ? next : codec.Combine(value, next);
            if (value is null)
            {
                return state.Fail("was sent more than once, with different values");
            }
        }

        return Finish(codec, value, state);
    }

    private static object? ParseAsMvc(Codec codec, string text, BindState state) =>
        state.Mvc?.Respell(state.Context, text, codec.Type) is { } invariant ? codec.ParseField(invariant) : null;

    private static Variant ReadUnusual(Codec codec, ref Utf8JsonReader reader, bool isText, JsonPlan plan, BindState state)
    {
        if (isText)
        {
            var text = reader.TokenType == JsonTokenType.String ? reader.GetString()! : LiteralOf(codec, reader.ValueSpan);
            return Finish(codec, Parse(codec, text, state), state, text);
        }

        if (reader.TokenType != JsonTokenType.StartObject || !codec.IsParsedByApp)
        {
            reader.Skip();
            return Refuse(codec, state);
        }

        // The serializer writes a type that parses itself as an object, so a client may send that back.
        if (codec.AsModel is ModelShape model)
        {
            return ShapeReader.Read(ref reader, state.Settings.JsonPlans.Of(model), state);
        }

        var json = JsonElement.ParseValue(ref reader);
        var value = plan.Contract is { Kind: JsonTypeInfoKind.Object } contract
            ? SerializerBridge.TryReadObject(json, codec, contract, state)
            : null;
        return Finish(codec, value, state);
    }

    // Some serializers write 2 as 2.0. In a JSON number, unlike typed text, the point cannot be a thousands separator.
    private static string LiteralOf(Codec codec, ReadOnlySpan<byte> literal) =>
        Encoding.UTF8.GetString(codec.IsInteger && literal.TrimEnd((byte)'0') is [.. var whole, (byte)'.'] ? whole : literal);

    /// <summary>Lets a value check itself, or reports that there is none.</summary>
    private static Variant Finish(Codec codec, object? value, BindState state, string text = "")
    {
        if (value is null)
        {
            return Refuse(codec, state, text);
        }

        Validation.OfWhole(codec, [], value, state);
        return Variant.OfObject(value);
    }
}
