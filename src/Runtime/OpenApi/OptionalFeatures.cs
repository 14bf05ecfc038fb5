using System.ComponentModel;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Routing;
using UrlFramework.Hosting;
using UrlFramework.OpenApi;
using UrlFramework.Responses;
using UrlFramework.Table;

namespace UrlFramework.Infrastructure;

/// <summary>What generated code turns on only in projects that need it, so that other apps neither load nor ship it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class OptionalFeatures
{
    /// <summary>Lets actions read and write JSON.</summary>
    public static void EnableJson() => DataFormats.EnableJson();

    /// <summary>Lets actions write YAML.</summary>
    public static void EnableYaml() => DataFormats.EnableYaml();

    /// <summary>Lets routes pass arguments of their own.</summary>
    public static void EnableFixedArguments() => RouteEntry.EnableFixedArguments();

    /// <summary>Makes <c>AddUrlFramework</c> describe data actions to OpenAPI generators.</summary>
    public static void EnableApiDescriptions() => OptionalServices.Add = static services =>
    {
        EnableJson();
        services.AddSingleton(static provider => new DescribedTypes(provider));
        services.AddSingleton(static provider => new ModelLimits(provider.GetRequiredService<EndpointDataSource>()));
        services.AddSingleton<IApiDescriptionProvider>(static provider => new ActionDescriptionProvider(
            provider.GetRequiredService<EndpointDataSource>(),
            provider.GetRequiredService<DescribedTypes>(),
            provider.GetRequiredService<ModelLimits>()));
        ApiSchema.Install?.Invoke(services);
        ApiDocument.Install?.Invoke(services);
    };

    /// <summary>Makes a <c>regex</c> constraint.</summary>
    public static IRouteConstraint Regex(string pattern) => new BoundedRegexConstraint(pattern);
}
