using System.Text.Json;
using System.Text.Json.Nodes;
using UrlFramework.Hosting;
using UrlFramework.Infrastructure;

namespace UrlFramework.OpenApi;

/// <summary>The schemas of one operation that an OpenAPI generator would get wrong, since it knows only the app's JSON options.</summary>
internal sealed class OwnSchemas(ActionEndpoint endpoint, DescribedTypes types, ModelLimits limits, SchemaComponents components)
{
    public List<ApiSchema> Found { get; } = [];

    private JsonSerializerOptions Writing => endpoint.Mount.Site.Json.For(endpoint.Code.JsonContext, endpoint.Code.UsesContextOptions);

    /// <summary>Describes a request's body, unless the generator's schema is right.</summary>
    public bool TryDescribeBody(Shape body)
    {
        var schemas = new ReadSchemas(types, new WrittenSchemas(Writing, components, ReadSchemas.Suffix, limits), components);
        return schemas.DiffersFromSerializer(body) && Add(null, schemas.Of(body));
    }

    /// <summary>Describes a response's body, unless the generator's schema is right.</summary>
    public bool TryDescribeResponse(int status, Type type)
    {
        var written = type == typeof(Stream) ? null : WrittenSchemas.Export(Writing, type);
        var differs = written is not null && !JsonNode.DeepEquals(written, WrittenSchemas.Export(types.Options, type));
        return differs && Add(status, new WrittenSchemas(Writing, components, "Output").Of(type));
    }

    private bool Add(int? status, JsonObject schema)
    {
        Found.Add(new ApiSchema(status, schema.ToJsonString(), components.UsedBy(schema)));
        return true;
    }
}
