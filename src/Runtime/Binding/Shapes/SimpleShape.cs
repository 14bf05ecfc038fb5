using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>A type whose values are one piece of text, which its codec reads.</summary>
internal sealed class SimpleShape(Codec codec) : BoundShape
{
    private readonly JsonValueKind _jsonKind = codec.JsonKind;

    internal override Type Type => codec.Type;

    internal override bool KeepsBlank { get; } = codec.KeepsBlank;

    public override Shape Declared => codec;

    public override Variant WhenAbsent(BindState state) => codec.WhenAbsent is { } value ? Variant.OfObject(value) : Variant.Missing;

    public override void Validate(object value, BindState state)
    {
        if (codec.IsDefined(value))
        {
            base.Validate(value, state);
        }
        else
        {
            Refuse("", state);
        }
    }

    /// <summary>Reads text as people type it; null if it is no value of the type.</summary>
    public object? Parse(string text, BindState state)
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
        var isDay = Type == typeof(DateTimeOffset) && state.Current.IsDate;
        return isDay && DateOnly.TryParseExact(text.Trim(), "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
            ? new DateTimeOffset(day, TimeOnly.MinValue, TimeSpan.Zero)
            : null;
    }

    protected override Variant Read(Field field, BindState state)
    {
        if (field.Single is { IsDamaged: false, File: null } entry && codec.ReadUsual(entry.Value) is { IsMissing: false } usual)
        {
            return usual;
        }

        if (field.Any(static entry => entry.IsOwn && entry.IsDamaged))
        {
            return state.Fail("has bytes that are not valid text, or the character U+FFFD that stands for them; send it as UTF-8");
        }

        if (!field.HasValues && codec.AsModel is ModelShape model)
        {
            return model.Bind(field, state);
        }

        return field.Any(static entry => !entry.IsOwn || entry.File is not null) ? Refuse("", state) : ReadTexts(field.Texts(), state);
    }

    protected override Variant Read(ref Utf8JsonReader reader, JsonPlan plan, BindState state)
    {
        if (plan.LeavesNumbersToConverter && reader.ValueSpan.TrimStart(" -+"u8) is [>= (byte)'0' and <= (byte)'9', ..])
        {
            return SerializerBridge.Read(ref reader, this, Type, state);
        }

        var isText = reader.TokenType switch
        {
            JsonTokenType.String => true,
            JsonTokenType.Number => _jsonKind == JsonValueKind.Number,
            JsonTokenType.True or JsonTokenType.False => _jsonKind == JsonValueKind.True,
            _ => false,
        };
        if (isText && !reader.ValueIsEscaped && codec.ReadUsual(reader.ValueSpan) is { IsMissing: false } usual)
        {
            return usual;
        }

        return ReadUnusual(ref reader, isText, plan, state);
    }

    // Some serializers write 2 as 2.0. In a JSON number, unlike typed text, the point cannot be a thousands separator.
    private static string WithoutZeroFraction(string number) =>
        number.AsSpan().TrimEnd('0') is [.. var whole, '.'] ? whole.ToString() : number;

    private Variant ReadUnusual(ref Utf8JsonReader reader, bool isText, JsonPlan plan, BindState state)
    {
        if (reader.TokenType == JsonTokenType.StartObject && codec.MayMindCase)
        {
            return ReadObject(ref reader, plan, state);
        }

        var text = isText ? TextOf(ref reader) : "";
        reader.Skip();
        return isText && Parse(text, state) is { } value ? Accept(value, state) : Refuse(text, state);
    }

    // The serializer writes a type that parses itself as an object, so a client may send that back.
    private Variant ReadObject(ref Utf8JsonReader reader, JsonPlan plan, BindState state)
    {
        if (codec.AsModel is ModelShape model)
        {
            return model.Bind(ref reader, state.Settings.JsonPlans.Of(model), state);
        }

        var json = JsonElement.ParseValue(ref reader);
        var value = plan.Contract is { Kind: JsonTypeInfoKind.Object } contract
            ? SerializerBridge.TryReadObject(json, codec, contract, state)
            : null;
        return value is null ? Refuse("", state) : Accept(value, state);
    }

    private string TextOf(ref Utf8JsonReader reader)
    {
        if (reader.TokenType == JsonTokenType.String)
        {
            return reader.GetString()!;
        }

        var literal = Encoding.UTF8.GetString(reader.ValueSpan);
        return codec.IsInteger ? WithoutZeroFraction(literal) : literal;
    }

    private Variant ReadTexts(List<string> texts, BindState state)
    {
        // An empty hidden field beside a filled one says nothing.
        if (texts.Count > 1 && !KeepsBlank)
        {
            texts.RemoveAll(string.IsNullOrWhiteSpace);
        }

        object? value = null;
        foreach (var text in texts)
        {
            if ((Parse(text, state) ?? ParseAsMvc(text, state)) is not { } next)
            {
                return state.Mvc is { } mvc
                    ? state.Report(mvc.Refusal(state.Context, text, state.Wording.NameOf(state.Current)))
                    : Refuse(text, state);
            }

            value = value is null || value.Equals(next) ? next : codec.Combine(value, next);
            if (value is null)
            {
                return state.Fail("was sent more than once, with different values");
            }
        }

        return value is null ? Refuse("", state) : Accept(value, state);
    }

    private object? ParseAsMvc(string text, BindState state) =>
        state.Mvc?.Respell(state.Context, text, Type) is { } invariant ? codec.ParseField(invariant) : null;

    private Variant Accept(object value, BindState state)
    {
        ValidateOwn(value, state, state.Failures);
        return Variant.OfObject(value);
    }

    private Variant Refuse(string text, BindState state)
    {
        if (codec.Choices is not { } choices)
        {
            return state.Fail($"must be {codec.ExpectedInsteadOf(text)}");
        }

        return state.Fail(codec.IsFlags ? "must be one or more of {1}" : "must be one of {1}", choices);
    }
}
