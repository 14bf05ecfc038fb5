using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Schema;
using System.Text.Json.Serialization.Metadata;

namespace UrlFramework.OpenApi;

/// <summary>Describes types as some serializer options write them, with a named schema for each object.</summary>
/// <param name="options">The options.</param>
/// <param name="components">Where the named schemas are kept.</param>
/// <param name="suffix">What their names end with.</param>
/// <param name="limits">What validation demands, if the types are read from a request.</param>
internal sealed class WrittenSchemas(JsonSerializerOptions options, SchemaComponents components, string suffix, ModelLimits? limits = null)
{
    private static readonly JsonSchemaExporterOptions s_exporting = new() { TreatNullObliviousAsNonNullable = true };

    /// <summary>The platform's schema of a type, with all that it holds in line; null if the options do not know the type.</summary>
    public static JsonObject? Export(JsonSerializerOptions options, Type type) =>
        options.TryGetTypeInfo(type, out var info) ? info.GetJsonSchemaAsNode(s_exporting) as JsonObject ?? [] : null;

    public JsonObject Of(Type type)
    {
        if (!options.TryGetTypeInfo(type, out var info))
        {
            return [];
        }

        return info.Kind switch
        {
            JsonTypeInfoKind.None => Export(options, type)!,
            _ when Nullable.GetUnderlyingType(type) is { } value => SchemaComponents.OrNull(Of(value)),
            JsonTypeInfoKind.Object => components.Refer((type, options, suffix), type, suffix, () => Variants(info)),
            _ when HoldsItself(info) => components.Refer((type, options, suffix), type, suffix, () => Collection(info)),
            _ => Collection(info),
        };
    }

    /// <summary>Whether a collection is among its own items, as a <c>Tree</c> that derives from <c>List&lt;Tree&gt;</c> is.</summary>
    private bool HoldsItself(JsonTypeInfo info) =>
        Graph.Walk([info.ElementType], (Type item) => [options.TryGetTypeInfo(item, out var inner) ? inner.ElementType : null])
            .Contains(info.Type);

    private JsonObject Collection(JsonTypeInfo info) => info.Kind == JsonTypeInfoKind.Enumerable
        ? new() { ["type"] = "array", ["items"] = Of(info.ElementType!) }
        : new() { ["type"] = "object", ["additionalProperties"] = Of(info.ElementType!) };

    private JsonObject Variants(JsonTypeInfo info)
    {
        if (info.PolymorphismOptions is not { DerivedTypes.Count: > 0 } polymorphism)
        {
            return Members(info);
        }

        JsonArray variants = [];
        foreach (var derived in polymorphism.DerivedTypes)
        {
            var variant = Members(options.GetTypeInfo(derived.DerivedType));
            if (derived.TypeDiscriminator is { } tag)
            {
                JsonNode value = tag is int number ? JsonValue.Create(number) : JsonValue.Create((string)tag);
                variant["properties"]![polymorphism.TypeDiscriminatorPropertyName] = new JsonObject { ["enum"] = new JsonArray(value) };
            }

            variants.Add((JsonNode)variant);
        }

        if (!info.Type.IsAbstract && polymorphism.DerivedTypes.All(derived => derived.DerivedType != info.Type))
        {
            variants.Add((JsonNode)Members(info));
        }

        return new() { ["anyOf"] = variants };
    }

    private JsonObject Members(JsonTypeInfo info)
    {
        JsonObject properties = [];
        var limited = limits?.Of(info.Type, options)?["properties"];
        foreach (var property in info.Properties.Where(static property => property is { Get: not null, IsExtensionData: false }))
        {
            var schema = Of(property);
            foreach (var (keyword, limit) in limited?[property.Name]?.AsObject() ?? [])
            {
                schema[keyword] = limit?.DeepClone();
            }

            properties[property.Name] = schema;
        }

        return new() { ["type"] = "object", ["properties"] = properties };
    }

    private JsonObject Of(JsonPropertyInfo property)
    {
        if (property.CustomConverter is { } converter)
        {
            var converting = new JsonSerializerOptions(options);
            converting.Converters.Insert(0, converter);
            converting.MakeReadOnly();
            return Export(converting, property.PropertyType) ?? [];
        }

        var schema = Of(property.PropertyType);
        return property.IsGetNullable && !property.PropertyType.IsValueType ? SchemaComponents.OrNull(schema) : schema;
    }
}
