using System.Buffers;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using UrlFramework.Infrastructure;
using UrlFramework.Json;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>Hands a JSON value to System.Text.Json when its type customizes its JSON, and holds the result to binding's rules.</summary>
internal static class SerializerBridge
{
    public static Variant Read(ref Utf8JsonReader reader, BoundShape shape, BindState state)
    {
        var json = JsonElement.ParseValue(ref reader);
        var info = JsonSettings.TypeInfo(state.Settings.Json, shape.Type, null);
        var allowed = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(allowed, new JsonWriterOptions { MaxDepth = int.MaxValue }))
        {
            CopyBindable(json, [shape], writer);
        }

        object? value;
        try
        {
            value = JsonSerializer.Deserialize(allowed.WrittenSpan, info);
        }
        catch (Exception exception) when (IsRefusal(exception))
        {
            state.CountException();
            return Report((exception as JsonException)?.Path?.TrimStart('$', '.') ?? "", info, state);
        }

        if (value is null)
        {
            return state.Fail("is required");
        }

        var failures = state.Failures;
        SerializedMembers.Require(json, value, shape, state);
        if (state.Failures == failures && json.ValueKind != JsonValueKind.Null && state.Validates)
        {
            shape.Validate(value, state);
        }

        return Variant.OfObject(value);
    }

    /// <summary>A simple value in the form that the serializer writes it, such as an object; or null.</summary>
    public static object? TryRead(JsonElement json, Codec codec, JsonTypeInfo info, BindState state)
    {
        var isList = codec.Type.IsEnum && json.ValueKind == JsonValueKind.String && json.GetString()!.Contains(',');
        if ((isList && !codec.IsFlags) || (info.Kind == JsonTypeInfoKind.Object && !SerializedMembers.AreAllIn(json, info)))
        {
            return null;
        }

        try
        {
            return json.Deserialize(info) is { } value && (codec.AsModel is not null || codec.FormatAny(value) is not null) ? value : null;
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            // The type was written to be parsed, and promises nothing about being made in this way.
            state.CountException();
            return null;
        }
    }

    private static bool IsRefusal(Exception exception) =>
        exception is JsonException or NotSupportedException or FormatException or ArgumentException or OverflowException;

    private static Variant Report(string inner, JsonTypeInfo info, BindState state)
    {
        var (words, type) = (state.Wording, info.Type.Name);
        if (inner.Length > 0)
        {
            return state.Report(words.Say($"The JSON value at '{inner}' is not valid in a {type}."), inner);
        }

        if (info.PolymorphismOptions is not { } derived)
        {
            return state.Report(words.Say($"The JSON value is not a valid {type}."));
        }

        var member = derived.TypeDiscriminatorPropertyName;
        var kinds = string.Join(", ", derived.DerivedTypes.Select(static kind => kind.TypeDiscriminator));
        return state.Report(words.Say($"The JSON value is not a valid {type}; its first member must be '{member}', one of {kinds}."));
    }

    // The serializer knows nothing of [BindNever], so it is not shown those members. Nor would it mind a member given twice.
    private static void CopyBindable(JsonElement json, List<BoundShape> shapes, Utf8JsonWriter writer)
    {
        if (json.ValueKind == JsonValueKind.Object)
        {
            CopyObject(json, shapes, writer);
        }
        else if (json.ValueKind == JsonValueKind.Array)
        {
            writer.WriteStartArray();
            var items = shapes.ConvertAll(static shape => (shape as ListShape)?.ItemBinder ?? shape);
            foreach (var item in json.EnumerateArray())
            {
                CopyBindable(item, items, writer);
            }

            writer.WriteEndArray();
        }
        else
        {
            json.WriteTo(writer);
        }
    }

    private static void CopyObject(JsonElement json, List<BoundShape> shapes, Utf8JsonWriter writer)
    {
        writer.WriteStartObject();
        var isModel = shapes.Exists(static shape => shape is ModelShape { Members.Length: > 0 });
        HashSet<string> seen = new(isModel ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);
        foreach (var member in json.EnumerateObject())
        {
            var (name, inner) = (member.Name, new List<BoundShape>());
            if (!seen.Add(name))
            {
                throw new RefusedException($"The JSON gives the member '{name}' twice.");
            }

            if (shapes.TrueForAll(shape => shape.Admits(name, inner)))
            {
                writer.WritePropertyName(name);
                CopyBindable(member.Value, inner.Count > 1 ? [.. inner.Distinct()] : inner, writer);
            }
        }

        writer.WriteEndObject();
    }
}
