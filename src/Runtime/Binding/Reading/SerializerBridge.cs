using System.Buffers;
using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using UrlFramework.Infrastructure;
using UrlFramework.Json;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>Hands a JSON value to System.Text.Json, and holds the result to binding's rules.</summary>
internal static class SerializerBridge
{
    /// <summary>Reads a value as a type. It is <see cref="Variant.Null"/> if the serializer gives null.</summary>
    public static Variant Read(ref Utf8JsonReader reader, Shape shape, Type type, BindState state)
    {
        var plans = state.Settings.JsonPlans;
        var json = JsonElement.ParseValue(ref reader);
        var contract = JsonSettings.TypeInfo(plans.Options, type, null);
        var allowed = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(allowed, new JsonWriterOptions { MaxDepth = int.MaxValue }))
        {
            plans.FilterOf(shape, type).Copy(json, writer);
        }

        object? value;
        try
        {
            value = JsonSerializer.Deserialize(allowed.WrittenSpan, contract);
        }
        catch (Exception exception) when (IsRefusal(exception, shape))
        {
            state.CountException();
            return Report(exception, json, shape, contract, state);
        }

        if (value is null)
        {
            return Variant.Null;
        }

        var failures = state.Failures;
        new SerializedQueryMembers(state).Fill(value, shape);
        SerializedMembers.Require(json, value, shape, state);
        if (state.Failures == failures && json.ValueKind != JsonValueKind.Null && state.Validates)
        {
            Validation.OfUnbound(shape, value, state);
        }

        return Variant.OfObject(value);
    }

    /// <summary>A simple value from the object that the serializer writes for it; null if that is not one.</summary>
    public static object? TryReadObject(JsonElement json, Codec codec, JsonTypeInfo contract, BindState state)
    {
        try
        {
            var value = SerializedMembers.AreAllIn(json, contract, state) ? json.Deserialize(contract) : null;
            return value is not null && codec.FormatAny(value) is not null ? value : null;
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            // The type was written to be parsed, and promises nothing about being made in this way.
            state.CountException();
            return null;
        }
    }

    // The converter of a simple type, such as an id, often throws an exception of its own for a value that it does not take.
    private static bool IsRefusal(Exception exception, Shape shape) => shape is Codec
        ? exception is not OutOfMemoryException
        : exception is JsonException or NotSupportedException or FormatException or ArgumentException or OverflowException
            or ValidationException;

    private static Variant Report(Exception exception, JsonElement json, Shape shape, JsonTypeInfo contract, BindState state)
    {
        var (words, type) = (state.Wording, shape.Type.Name);
        if (shape is Codec)
        {
            return state.Fail("is not a valid {1}", type);
        }

        if (exception is ValidationException)
        {
            return state.Report(words.Translate(exception.Message));
        }

        if ((exception as JsonException)?.Path?.TrimStart('$', '.') is { Length: > 0 } inner)
        {
            return state.Report(words.Say($"The JSON value at '{inner}' is not valid in a {type}."), inner);
        }

        if (SerializedMembers.FirstMissing(json, contract, state) is { } missing)
        {
            return state.Report(words.Say($"The {missing} field is required."), missing);
        }

        if (contract.PolymorphismOptions is not { } derived)
        {
            return state.Report(words.Say($"The JSON value is not a valid {type}."));
        }

        var member = derived.TypeDiscriminatorPropertyName;
        var kinds = string.Join(", ", derived.DerivedTypes.Select(static kind => kind.TypeDiscriminator));
        return state.Report(words.Say($"The JSON value is not a valid {type}; its first member must be '{member}', one of {kinds}."));
    }
}
