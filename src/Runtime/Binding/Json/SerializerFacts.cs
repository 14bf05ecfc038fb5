using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>What the app's serializer options say about one type. Each fact is found once, when first needed.</summary>
internal sealed class SerializerFacts(Shape shape, JsonSerializerOptions options)
{
    private bool? _takesNull;

    /// <summary>Whether a converter in the options reads it. The platform's enum converter would take undefined numbers.</summary>
    public bool HasAppConverter { get; } = !shape.Type.IsEnum && options.Converters.Any(converter => converter.CanConvert(shape.Type));

    /// <summary>Its contract; null if it has none, as under Native AOT when it is in no context.</summary>
    public JsonTypeInfo? Info => Contract.Value;

    /// <summary>Whether a converter of the app's reads it, and may give its text another meaning than <c>TryParse</c> does.</summary>
    public bool HasOwnConverter => Info is { Kind: JsonTypeInfoKind.None } info && !IsPlatforms(info.Converter.GetType());

    /// <summary>Whether it is a struct that tells a member that is null from one that is left out, as merge-patch types do.</summary>
    public bool TakesNull => _takesNull ??= shape.Type.IsValueType && HasOwnConverter && ReadsNull();

    /// <summary>The C# name of each member of an enum, by the name that the serializer writes for it.</summary>
    public Dictionary<string, string> EnumNames => field ??= ListEnumNames();

    private Lazy<JsonTypeInfo?> Contract { get; } = new(() => FindInfo(shape.Type, options));

    public static bool IsPlatforms(Type converter) => converter.Assembly == typeof(JsonSerializer).Assembly;

    public static JsonTypeInfo? FindInfo(Type type, JsonSerializerOptions options)
    {
        try
        {
            return options.TryGetTypeInfo(type, out var info) ? info : null;
        }
        catch (Exception exception) when (exception is InvalidOperationException or NotSupportedException)
        {
            return null;
        }
    }

    // A struct's converter is shown null even if it does not ask for it, so many never say that they handle it.
    private bool ReadsNull()
    {
        try
        {
            return JsonSerializer.Deserialize("null"u8, Info!) is { } value
                && (shape.IsNullHandledBy(Info!.Converter) || !value.Equals(shape.Zero));
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            return false;
        }
    }

    private Dictionary<string, string> ListEnumNames()
    {
        Dictionary<string, string> names = new(StringComparer.OrdinalIgnoreCase);
        foreach (var name in Info is null ? [] : Enum.GetNames(shape.Type))
        {
            if (WrittenName(name) is { } written)
            {
                names.TryAdd(written, name);
            }
        }

        return names;
    }

    private string? WrittenName(string member)
    {
        try
        {
            var json = JsonSerializer.SerializeToElement(Enum.Parse(shape.Type, member), Info!);
            return json.ValueKind == JsonValueKind.String ? json.GetString() : null;
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            // A converter may be written only to read, or for only some of the members.
            return null;
        }
    }
}
