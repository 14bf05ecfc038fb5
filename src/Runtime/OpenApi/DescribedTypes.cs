using System.Text.Json;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.Extensions.Options;
using UrlFramework.Infrastructure;

namespace UrlFramework.OpenApi;

/// <summary>What an OpenAPI generator will make of types. It goes by the app's JSON options, whichever an action uses.</summary>
internal sealed class DescribedTypes(IServiceProvider services)
{
    public JsonSerializerOptions Options { get; } = services.GetRequiredService<IOptions<JsonOptions>>().Value.SerializerOptions;

    /// <summary>A member's name in JSON that is read with these options.</summary>
    public static string JsonName(Member member, JsonSerializerOptions options) => member.JsonName ?? FieldName(member, options);

    /// <summary>The type, if it can have a schema. Under Native AOT, one that is in no context would fail the whole document.</summary>
    public Type? OrNull(Type type) => Options.TryGetTypeInfo(type, out _) ? type : null;

    /// <summary>The types of some operations' parameters and responses, and all the types within those.</summary>
    public IEnumerable<Type> ShownIn(IEnumerable<ApiDescription> operations)
    {
        var outermost = operations.SelectMany(static operation => operation.ParameterDescriptions.Select(static each => each.Type)
            .Concat(operation.SupportedResponseTypes.Select(static each => each.Type)));
        return Graph.Walk(outermost.Where(static type => type != typeof(void)), Within);
    }

    /// <summary>Whether the serializer writes each member of an enum as text that binding reads.</summary>
    public bool WritesNames(Codec codec) => Options.TryGetTypeInfo(codec.Type, out var info)
        && Enum.GetNames(codec.Type).Select(codec.ParseAny).All(value =>
            JsonSerializer.SerializeToElement(value, info) is { ValueKind: JsonValueKind.String } written
            && Equals(codec.ParseAny(written.GetString()!), value));

    /// <summary>A member's name in a form or a query.</summary>
    public string FieldName(Member member) => FieldName(member, Options);

    public string JsonName(Member member) => JsonName(member, Options);

    private static string FieldName(Member member, JsonSerializerOptions options) =>
        member.Alias ?? options.PropertyNamingPolicy?.ConvertName(member.Name) ?? member.Name;

    private IEnumerable<Type?> Within(Type type)
    {
        if (!Options.TryGetTypeInfo(type, out var info))
        {
            return [];
        }

        var derived = info.PolymorphismOptions?.DerivedTypes.Select(static each => each.DerivedType) ?? [];
        return [info.ElementType, .. derived, .. info.Properties.Select(static property => property.PropertyType)];
    }
}
