using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.Extensions.Options;

namespace UrlFramework.Json;

/// <summary>
/// Resolves types from the <c>JsonSerializerContext</c> classes of every mapped assembly. It is the last resort of the app's
/// own options too, so that <c>Results.Ok(model)</c> and OpenAPI work under Native AOT with no registration.
/// </summary>
internal sealed class ProjectJsonContexts(Func<IEnumerable<JsonSerializerContext>> mounted, bool commonTypes = true)
    : IJsonTypeInfoResolver, IPostConfigureOptions<JsonOptions>
{
    public ProjectJsonContexts WithoutCommonTypes => new(mounted, commonTypes: false);

    public void PostConfigure(string? name, JsonOptions options) => options.SerializerOptions.TypeInfoResolverChain.Add(this);

    public JsonTypeInfo? GetTypeInfo(Type type, JsonSerializerOptions options)
    {
        foreach (IJsonTypeInfoResolver context in mounted())
        {
            if (context.GetTypeInfo(type, options) is { } info)
            {
                return info;
            }
        }

        return commonTypes ? ((IJsonTypeInfoResolver)CommonJsonTypes.Default).GetTypeInfo(type, options) ?? OfBytes(type, options) : null;
    }

    // OpenAPI has its own schemas for these, but fails the whole document unless the serializer has heard of them.
    private static JsonTypeInfo? OfBytes(Type type, JsonSerializerOptions options) => type switch
    {
        _ when type == typeof(IFormFile) => Unsupported<IFormFile>(options),
        _ when type == typeof(IFormFileCollection) => Unsupported<IFormFileCollection>(options),
        _ when type == typeof(Stream) => Unsupported<Stream>(options),
        _ => null,
    };

    private static JsonTypeInfo<T> Unsupported<T>(JsonSerializerOptions options) =>
        JsonMetadataServices.CreateValueInfo<T>(options, JsonMetadataServices.GetUnsupportedTypeConverter<T>());
}
