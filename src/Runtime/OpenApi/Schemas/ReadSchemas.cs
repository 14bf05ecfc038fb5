using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using UrlFramework.Binding;
using UrlFramework.Infrastructure;

namespace UrlFramework.OpenApi;

/// <summary>Describes JSON as binding reads it, with a named schema for each model.</summary>
internal sealed class ReadSchemas(DescribedTypes types, WrittenSchemas serialized, SchemaComponents components)
{
    public const string Suffix = "Input";

    /// <summary>Whether the serializer's schema of a body would show what binding does not read, or lack what it does.</summary>
    public bool DiffersFromSerializer(Shape body) => types.OrNull(body.Type) is null || InputRules.Reached(body).Any(shape => shape switch
    {
        ModelShape model => model.Members.Any(IsKeptFromJson) || (!model.Is(ModelRules.UsesSerializer) && !HasSameNames(model)),
        Codec { IsParsedByApp: true } codec => IsWrittenAsObject(codec),
        _ => false,
    });

    public JsonObject Of(Shape shape) => shape switch
    {
        Codec codec => Simple(codec),
        ListShape list => new() { ["type"] = "array", ["items"] = Item(list) },
        MapShape map => new() { ["type"] = "object", ["additionalProperties"] = Item(map) },
        ModelShape model when model.Is(ModelRules.UsesSerializer | ModelRules.OnlyJson) && !model.Members.Any(IsKeptFromJson) =>
            serialized.Of(model.Type),
        ModelShape model => components.Refer(model, model.Type, Suffix, () => Members(model)),
        _ => [],
    };

    private static bool IsKeptFromJson(Member member) =>
        member.Is(MemberRules.Never | MemberRules.InQuery) && !member.Is(MemberRules.NotJson);

    private static IEnumerable<Member> InJson(ModelShape model) => model.Members.Where(member =>
        !member.Is(MemberRules.Never | MemberRules.InQuery | MemberRules.NotJson)
        && (member.IsBound || model.Is(ModelRules.UsesSerializer | ModelRules.OnlyJson))
        && !InputRules.IsFile(member.Shape));

    private static JsonArray NamesOf(Codec choice) => new([.. Enum.GetNames(choice.Type).Select(static name => (JsonNode)name)]);

    private static JsonObject Typed(string type, string? format = null) =>
        format is null ? new() { ["type"] = type } : new() { ["type"] = type, ["format"] = format };

    private JsonObject Simple(Codec codec) => TraitsReader.KindOf(codec) switch
    {
        FieldKind.Enum when types.WritesNames(codec) => WrittenSchemas.Export(types.Options, codec.Type)!,
        FieldKind.Enum when codec.IsFlags => new() { ["type"] = "string", ["pattern"] = InputRules.PatternOf(codec) },
        FieldKind.Enum => new() { ["type"] = "string", ["enum"] = NamesOf(codec) },
        FieldKind.Integer when codec is Codec<int> => Typed("integer", "int32"),
        FieldKind.Integer => Typed("integer", codec is Codec<long> ? "int64" : null),
        FieldKind.Fraction => Typed("number"),
        FieldKind.Boolean => Typed("boolean"),
        FieldKind.Date => Typed("string", "date"),
        FieldKind.Time => Typed("string", "time"),
        FieldKind.DateTime or FieldKind.DateTimeOffset => Typed("string", "date-time"),
        FieldKind.Bytes => Typed("string", "byte"),
        _ => Typed("string", codec is Codec<Guid> ? "uuid" : null),
    };

    private bool IsWrittenAsObject(Codec codec) => types.Options.TryGetTypeInfo(codec.Type, out var info)
        && info.Kind == JsonTypeInfoKind.Object;

    private bool HasSameNames(ModelShape model) => types.Options.TryGetTypeInfo(model.Type, out var info)
        && info.Properties.Where(static property => property.Get is not null || property.Set is not null)
            .Select(static property => property.Name)
            .ToHashSet()
            .SetEquals(InJson(model).Select(types.JsonName));

    private JsonObject Item(CollectionShape collection) =>
        collection.HasNullableItems ? SchemaComponents.OrNull(Of(collection.Item)) : Of(collection.Item);

    private JsonObject Members(ModelShape model)
    {
        JsonObject properties = [];
        JsonArray required = [];
        foreach (var member in InJson(model))
        {
            var (name, schema) = (types.JsonName(member), MemberLimits.AddTo(Of(member.Shape), member));
            properties[name] = member.Is(MemberRules.Nullable) ? SchemaComponents.OrNull(schema) : schema;
            if (member.IsBound && InputRules.IsRequired(member))
            {
                required.Add((JsonNode)name);
            }
        }

        return required.Count == 0
            ? new() { ["type"] = "object", ["properties"] = properties }
            : new() { ["type"] = "object", ["properties"] = properties, ["required"] = required };
    }
}
