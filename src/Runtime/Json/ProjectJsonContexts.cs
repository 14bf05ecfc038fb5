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

        return commonTypes ? ((IJsonTypeInfoResolver)CommonJsonTypes.Default).GetTypeInfo(type, options) : null;
    }
}
