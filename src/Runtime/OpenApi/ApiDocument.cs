using System.ComponentModel;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using UrlFramework.Hosting;
using UrlFramework.OpenApi;

namespace UrlFramework.Infrastructure;

/// <summary>
/// What an <see cref="ApiDescription"/> has no place for. Generated code puts it in the document, so that the runtime needs no OpenAPI
/// package.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ApiDocument
{
    /// <summary>Registers the code that completes the document; null if no generated code does.</summary>
    /// <remarks>It is apart from <see cref="ApiSchema.Install"/>, which a library compiled by version 0.2 may set last.</remarks>
    internal static Action<IServiceCollection>? Install { get; private set; }

    /// <summary>Makes <c>AddUrlFramework</c> register the code that completes the document.</summary>
    public static void InstallWith(Action<IServiceCollection> install) => Install = install;

    /// <summary>The names of an action's parameters and form fields that are sent as <c>name[key]=value</c>.</summary>
    public static IEnumerable<string> DictionariesOf(ApiDescription description)
    {
        ArgumentNullException.ThrowIfNull(description);
        return description.ParameterDescriptions
            .Where(static parameter => parameter.ParameterDescriptor is DocumentedParameter { IsDictionary: true })
            .Select(static parameter => parameter.Name);
    }

    /// <summary>A schema, as JSON text, that holds only what validation demands of a type's members; null if no action reads it.</summary>
    public static string? LimitsOf(Type type, IServiceProvider services) => services.GetRequiredService<ModelLimits>()
        .Of(type, services.GetRequiredService<DescribedTypes>().Options)?.ToJsonString();

    /// <summary>The security schemes of which a client needs one, by name. Each has its JSON text, or null if it is declared.</summary>
    /// <param name="description">The operation. One that is no action's has no schemes.</param>
    /// <param name="declared">The names of the schemes that the app has put in the document itself.</param>
    /// <param name="services">The app's services.</param>
    public static async Task<IReadOnlyDictionary<string, string?>> SecurityOfAsync(
        ApiDescription description, IReadOnlyCollection<string> declared, IServiceProvider services)
    {
        ArgumentNullException.ThrowIfNull(description);
        var endpoint = description.GetProperty<ActionEndpoint>();
        return endpoint is null ? [] : await new SecuritySchemes(services, declared).OfAsync(endpoint);
    }
}
