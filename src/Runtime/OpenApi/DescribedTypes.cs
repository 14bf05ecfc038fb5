using System.Text.Json;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.Extensions.Options;
using UrlFramework.Hosting;
using UrlFramework.Infrastructure;

namespace UrlFramework.OpenApi;

/// <summary>Tells which types can have a schema. Under Native AOT, one that is in no serializer context would fail the whole document.</summary>
internal sealed class DescribedTypes(Site site)
{
    private readonly JsonSerializerOptions _options = site.Services.GetRequiredService<IOptions<JsonOptions>>().Value.SerializerOptions;

    public Type? OrNull(Type type) => _options.TryGetTypeInfo(type, out _) ? type : null;

    /// <summary>Whether the serializer writes an enum's members by name.</summary>
    public bool WritesNames(Codec codec) =>
        _options.TryGetTypeInfo(codec.Type, out var info) && Enum.GetNames(codec.Type).All(name => JsonSerializer.Serialize(codec.ParseAny(name), info).Equals($"\"{name}\"", StringComparison.OrdinalIgnoreCase));

    public string FieldName(string member) => _options.PropertyNamingPolicy?.ConvertName(member) ?? member;
}
