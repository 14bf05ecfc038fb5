using System.Text.Json.Nodes;

namespace UrlFramework.OpenApi;

/// <summary>The named schemas that the actions of one app need beside the generator's own.</summary>
/// <param name="shown">The types that the generator describes, whose names these schemas must not take.</param>
internal sealed class SchemaComponents(IEnumerable<Type> shown)
{
    private const string Folder = "#/components/schemas/";

    private readonly Dictionary<object, string> _names = [];
    private readonly Dictionary<string, JsonObject?> _schemas =
        shown.Select(NameOf).Distinct().ToDictionary(static name => name, static _ => (JsonObject?)null);

    public bool IsEmpty => _names.Count == 0;

    /// <summary>Widens a schema so that it also takes JSON's null.</summary>
    public static JsonObject OrNull(JsonObject schema)
    {
        if (schema["type"] is JsonValue single && !schema.ContainsKey("enum"))
        {
            schema["type"] = new JsonArray("null", single.DeepClone());
            return schema;
        }

        return schema.Count == 0 ? schema : new() { ["oneOf"] = new JsonArray(new JsonObject { ["type"] = "null" }, schema) };
    }

    /// <summary>A reference to a named schema, which is described the first time. It may refer to itself.</summary>
    /// <param name="key">What it describes.</param>
    /// <param name="type">The type that it is named after.</param>
    /// <param name="suffix">What tells it from the generator's schema of that type.</param>
    /// <param name="describe">Describes it.</param>
    public JsonObject Refer(object key, Type type, string suffix, Func<JsonObject> describe)
    {
        if (!_names.TryGetValue(key, out var name))
        {
            var wanted = NameOf(type) + suffix;
            name = wanted;
            for (var number = 2; !_schemas.TryAdd(name, null); number++)
            {
                name = $"{wanted}{number}";
            }

            _names[key] = name;
            _schemas[name] = describe();
        }

        return new() { ["$ref"] = Folder + name };
    }

    /// <summary>The named schemas that one refers to, directly or not.</summary>
    public Dictionary<string, string> UsedBy(JsonNode schema) => Graph.Walk([schema], Within)
        .Select(ReferredBy).OfType<string>().Distinct()
        .ToDictionary(static name => name, name => _schemas[name]!.ToJsonString());

    private static string NameOf(Type type)
    {
        var own = string.Concat(type.Name.TakeWhile(static c => c != '`').Where(static c => char.IsAsciiLetterOrDigit(c) || c == '_'));
        return type.IsGenericType ? $"{own}Of{string.Join("And", type.GenericTypeArguments.Select(NameOf))}" : own;
    }

    private static string? ReferredBy(JsonNode node) =>
        (node as JsonObject)?["$ref"] is JsonValue path && path.ToString().StartsWith(Folder, StringComparison.Ordinal)
            ? path.ToString()[Folder.Length..]
            : null;

    private IEnumerable<JsonNode?> Within(JsonNode node) => node switch
    {
        _ when ReferredBy(node) is { } name => [_schemas[name]],
        JsonObject properties => properties.Select(static property => property.Value),
        _ => node as JsonArray ?? [],
    };
}
