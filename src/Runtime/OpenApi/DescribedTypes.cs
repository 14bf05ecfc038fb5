using System.Text.Json;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.Extensions.Options;
using UrlFramework.Routing;

namespace UrlFramework.OpenApi;

/// <summary>Tells which types can have a schema. Under Native AOT, one that is in no serializer context would fail the whole document.</summary>
internal sealed class DescribedTypes(Site site)
{
    private readonly JsonSerializerOptions _options = site.Services.GetRequiredService<IOptions<JsonOptions>>().Value.SerializerOptions;

    public Type? OrNull(Type type) => _options.TryGetTypeInfo(type, out _) ? type : null;

    public string FieldName(string member) => _options.PropertyNamingPolicy?.ConvertName(member) ?? member;
}
