using System.Buffers;
using System.Collections;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using UrlFramework.Infrastructure;
using UrlFramework.Json;

namespace UrlFramework.Binding;

/// <summary>Hands a JSON value to System.Text.Json when its type customizes its JSON, and holds the result to binding's rules.</summary>
internal static class SerializerBridge
{
    public static object? Read(JsonElement json, Shape shape, string path, BindState state)
    {
        var info = JsonSettings.TypeInfo(state.Json, shape.Type, null);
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
        catch (Exception exception) when (exception is JsonException or NotSupportedException or FormatException or ArgumentException or OverflowException)
        {
            var inner = (exception as JsonException)?.Path?.TrimStart('$') ?? "";
            var kinds = inner.Length == 0 && info.PolymorphismOptions is { } derived
                ? $"; its first member must be '{derived.TypeDiscriminatorPropertyName}', one of {string.Join(", ", derived.DerivedTypes.Select(static type => type.TypeDiscriminator))}"
                : "";
            return state.Report(
                (path + inner).TrimStart('.'),
                inner.Length > 0 ? $"The JSON value at '{inner.TrimStart('.')}' is not valid in a {shape.Type.Name}." : $"The JSON value is not a valid {shape.Type.Name}{kinds}.");
        }

        if (value is null)
        {
            return state.Fail(path, "is required");
        }

        var failures = state.Failures;
        RequireArguments(json, value, shape, path, state);
        if (state.Failures == failures)
        {
            shape.Validate(value, path, state);
        }

        return value;
    }

    /// <summary>Whether a converter of the app's reads the type, and may give its text another meaning than <c>TryParse</c> does.</summary>
    public static bool HasOwnConverter(Type type, BindState state) =>
        TryGetInfo(type, state) is { Kind: JsonTypeInfoKind.None } info && info.Converter.GetType().Assembly != typeof(JsonSerializer).Assembly;

    /// <summary>A simple value in the form that the serializer writes it, such as an enum's renamed member or an object; or null.</summary>
    public static object? TryRead(JsonElement json, Codec codec, BindState state)
    {
        if (TryGetInfo(codec.Type, state) is not { } info
            || (codec.Type.IsEnum && json.ValueKind == JsonValueKind.String && json.GetString()!.Contains(',') && !codec.IsFlags)
            || (info.Kind == JsonTypeInfoKind.Object && !GivesEveryMember(json, info)))
        {
            return null;
        }

        try
        {
            return json.Deserialize(info) is { } value && codec.FormatAny(value) is not null ? value : null;
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            // The type was written to be parsed, and promises nothing about being made in this way.
            return null;
        }
    }

    private static JsonTypeInfo? TryGetInfo(Type type, BindState state)
    {
        try
        {
            return state.Json.TryGetTypeInfo(type, out var info) ? info : null;
        }
        catch (Exception exception) when (exception is InvalidOperationException or NotSupportedException)
        {
            return null;
        }
    }

    private static StringComparer ComparerOf(JsonTypeInfo info) => info.Options.PropertyNameCaseInsensitive ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    private static bool GivesEveryMember(JsonElement json, JsonTypeInfo info) =>
        info.Properties.Where(static property => property.Set is not null || property.AssociatedParameter is not null).Select(static property => property.Name).ToList() is { Count: > 0 } names
        && json.ValueKind == JsonValueKind.Object && !names.Except(json.EnumerateObject().Select(static member => member.Name), ComparerOf(info)).Any();

    // The serializer passes zero for an argument that is not sent, and afterwards nothing tells the two apart.
    private static void RequireArguments(JsonElement json, object value, Shape shape, string path, BindState state)
    {
        if (shape is ListShape list && json.ValueKind == JsonValueKind.Array && value is IList items && items.Count == json.GetArrayLength())
        {
            foreach (var (index, item) in json.EnumerateArray().Index())
            {
                if (item.ValueKind is JsonValueKind.Object or JsonValueKind.Array && items[index] is { } own)
                {
                    RequireArguments(item, own, list.Item, FieldPaths.At(path, index), state);
                }
            }
        }
        else if (shape is ModelShape model && json.ValueKind == JsonValueKind.Object && TryGetInfo(value.GetType(), state) is { Kind: JsonTypeInfoKind.Object } info)
        {
            var (sent, actual) = (json.EnumerateObject().ToLookup(static member => member.Name, static member => member.Value, ComparerOf(info)), model.Of(value));
            foreach (var property in info.Properties)
            {
                if (actual.Find(property.Name) is not { } member || member.Is(MemberRules.Never | MemberRules.NotJson))
                {
                    continue;
                }

                var ownPath = BindState.Join(path, member.Key);
                if (!sent.Contains(property.Name))
                {
                    MemberBinder.RequireIfValue(member, ownPath, state);
                }
                else if (property.CustomConverter is null && member.Shape is not Codec && member.Get?.Invoke(value) is { } own)
                {
                    RequireArguments(sent[property.Name].First(), own, member.Shape, ownPath, state);
                }
            }
        }
    }

    // The serializer knows nothing of [BindNever], so it is not shown those members. Nor would it mind a member given twice.
    private static void CopyBindable(JsonElement json, List<Shape> shapes, Utf8JsonWriter writer)
    {
        if (json.ValueKind == JsonValueKind.Object)
        {
            writer.WriteStartObject();
            HashSet<string> seen = new(shapes.Exists(static shape => shape is ModelShape { Members.Length: > 0 }) ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);
            foreach (var member in json.EnumerateObject())
            {
                var (name, inner) = (member.Name, new List<Shape>());
                if (!seen.Add(name))
                {
                    throw new RefusedException($"The JSON gives the member '{name}' twice.");
                }

                if (shapes.TrueForAll(shape => shape.Admits(name, inner)))
                {
                    writer.WritePropertyName(name);
                    CopyBindable(member.Value, [.. inner.Distinct()], writer);
                }
            }

            writer.WriteEndObject();
        }
        else if (json.ValueKind == JsonValueKind.Array)
        {
            writer.WriteStartArray();
            var items = shapes.ConvertAll(static shape => (shape as ListShape)?.Item ?? shape);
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
}
