using System.Buffers;
using System.Text.Json;
using UrlFramework.Infrastructure;
using UrlFramework.Rendering;

namespace UrlFramework.Binding;

/// <summary>A value of a JSON body.</summary>
internal sealed class JsonField(JsonElement json, string? name = null) : Field
{
    private string? Name { get; } = name;

    private JsonElement Json => json;

    public override bool IsNull => json.ValueKind == JsonValueKind.Null;

    public override bool IsBlank => json.ValueKind == JsonValueKind.String && json.ValueEquals(""u8);

    public override IReadOnlyList<string>? Texts(Codec codec) => json.ValueKind switch
    {
        JsonValueKind.String => [json.GetString()!],
        JsonValueKind.Number when codec.JsonKind == JsonValueKind.Number => [json.GetRawText()],
        JsonValueKind.True or JsonValueKind.False when codec.JsonKind == JsonValueKind.True => [json.GetRawText()],
        _ => null,
    };

    public override List<KeyValuePair<string, Field>>? Children() => json.ValueKind != JsonValueKind.Object
        ? null
        : [.. json.EnumerateObject().Select(static member => member.Name is var name ? new KeyValuePair<string, Field>(name, new JsonField(member.Value, name)) : default)];

    public override List<KeyValuePair<int, Field>>? Items(BindingLimits limits) => json.ValueKind != JsonValueKind.Array
        ? null
        : [.. json.EnumerateArray().Select(static (item, index) => new KeyValuePair<int, Field>(index, new JsonField(item)))];

    public override Field Merge(Field other) => JsonElement.DeepEquals(json, ((JsonField)other).Json)
        ? this
        : throw new RefusedException($"The JSON gives one member twice, as '{Name}' and '{((JsonField)other).Name}', with different values.");

    public override void Record(string path, FormValues? raw)
    {
        if (raw is not null && json.ValueKind is not (JsonValueKind.Object or JsonValueKind.Array or JsonValueKind.Null))
        {
            raw.Add(path, json.ValueKind == JsonValueKind.String ? json.GetString()! : json.GetRawText());
        }
    }

    /// <summary>Lets the serializer read a type that customizes its JSON, then validates the result as any other.</summary>
    public object? Deserialize(Shape shape, string path, BindState state)
    {
        var info = JsonSettings.TypeInfo(state.Json, shape.Type, null);
        var allowed = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(allowed))
        {
            CopyBindable(json, shape, writer);
        }

        object? value;
        try
        {
            value = JsonSerializer.Deserialize(allowed.WrittenSpan, info);
        }
        catch (Exception exception) when (IsBadValue(exception))
        {
            var inner = (exception as JsonException)?.Path?.TrimStart('$') ?? "";
            return state.Report((path + inner).TrimStart('.'), $"The JSON value{(inner.Length > 0 ? $" at '{inner.TrimStart('.')}'" : "")} is not a valid {shape.Type.Name}.");
        }

        if (value is null)
        {
            return state.Fail(path, "is required");
        }

        shape.Validate(value, path, state);
        return value;
    }

    /// <summary>The value as the serializer reads it, or null if it cannot.</summary>
    public object? TryDeserialize(Type type, BindState state)
    {
        try
        {
            return state.Json.TryGetTypeInfo(type, out var info) && (json.ValueKind != JsonValueKind.String || !type.IsEnum || !json.GetString()!.Contains(','))
                ? json.Deserialize(info)
                : null;
        }
        catch (Exception exception) when (IsBadValue(exception))
        {
            return null;
        }
    }

    private static bool IsBadValue(Exception exception) =>
        exception is JsonException or NotSupportedException or FormatException or ArgumentException or OverflowException;

    // The serializer knows nothing of [BindNever], so it is not shown those members.
    private static void CopyBindable(JsonElement json, Shape shape, Utf8JsonWriter writer)
    {
        if (json.ValueKind == JsonValueKind.Object)
        {
            writer.WriteStartObject();
            foreach (var member in json.EnumerateObject())
            {
                if (shape.Child(member.Name) is { } child)
                {
                    writer.WritePropertyName(member.Name);
                    CopyBindable(member.Value, child, writer);
                }
            }

            writer.WriteEndObject();
        }
        else if (json.ValueKind == JsonValueKind.Array)
        {
            writer.WriteStartArray();
            foreach (var item in json.EnumerateArray())
            {
                CopyBindable(item, (shape as ListShape)?.Item ?? shape, writer);
            }

            writer.WriteEndArray();
        }
        else
        {
            json.WriteTo(writer);
        }
    }
}
