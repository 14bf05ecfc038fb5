using System.ComponentModel;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Routing;
using UrlFramework.OpenApi;
using UrlFramework.Routing;

namespace UrlFramework.Infrastructure;

/// <summary>What generated code turns on only in projects that need it, so that other apps neither load nor ship it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class OptionalFeatures
{
    private static Action<IServiceCollection>? s_apiDescriptions;

    /// <summary>Makes <c>AddUrlFramework</c> describe data actions to OpenAPI generators.</summary>
    public static void EnableApiDescriptions() => s_apiDescriptions = static services =>
        services.AddSingleton<IApiDescriptionProvider>(static provider => new ActionDescriptionProvider(provider));

    /// <summary>Makes a <c>regex</c> constraint.</summary>
    public static IRouteConstraint Regex(string pattern) => new BoundedRegexConstraint(pattern);

    internal static void AddTo(IServiceCollection services) => s_apiDescriptions?.Invoke(services);
}
