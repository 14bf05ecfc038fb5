using System.Text.Json.Nodes;

namespace UrlFramework.OpenApi;

/// <summary>The named schemas that the actions of one app need beside the generator's own.</summary>
internal sealed class SchemaComponents
{
    private const string Folder = "#/components/schemas/";

    private readonly Dictionary<object, string> _names = [];
    private readonly Dictionary<string, JsonObject?> _schemas = new(StringComparer.Ordinal);

    /// <summary>The schema, or null.</summary>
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
    public Dictionary<string, string> UsedBy(JsonNode schema)
    {
        Dictionary<string, string> used = [];
        Stack<JsonNode?> open = new([schema]);
        while (open.TryPop(out var node))
        {
            if (NameIn(node) is { } name && _schemas.GetValueOrDefault(name) is { } named && used.TryAdd(name, named.ToJsonString()))
            {
                open.Push(named);
            }

            foreach (var child in (node as JsonObject)?.Select(static property => property.Value) ?? node as JsonArray ?? [])
            {
                open.Push(child);
            }
        }

        return used;
    }

    private static string? NameIn(JsonNode? node) =>
        (node as JsonObject)?["$ref"] is JsonValue target && target.TryGetValue<string>(out var path)
        && path.StartsWith(Folder, StringComparison.Ordinal)
            ? path[Folder.Length..]
            : null;

    private static string NameOf(Type type)
    {
        var own = string.Concat(type.Name.TakeWhile(static c => c != '`').Where(static c => char.IsAsciiLetterOrDigit(c) || c == '_'));
        return type.IsGenericType ? $"{own}Of{string.Join("And", type.GenericTypeArguments.Select(NameOf))}" : own;
    }
}
