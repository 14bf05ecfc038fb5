using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using UrlFramework.Hosting;

namespace UrlFramework.OpenApi;

/// <summary>Finds the ways in which a client can sign in to an action, as OpenAPI's security schemes.</summary>
/// <param name="services">The app's services.</param>
/// <param name="declared">The names of the schemes that the app has put in the document itself.</param>
internal sealed partial class SecuritySchemes(IServiceProvider services, IReadOnlyCollection<string> declared)
{
    // AddIdentityApiEndpoints makes this the default scheme. It tries a token and then the cookie.
    private const string IdentityApiScheme = "Identity.BearerAndApplication";

    private readonly IAuthenticationSchemeProvider? _schemes = services.GetService<IAuthenticationSchemeProvider>();

    /// <summary>Each scheme's name, and its JSON unless the app has declared it. An action that is open to all has none.</summary>
    public async Task<Dictionary<string, string?>> OfAsync(ActionEndpoint endpoint)
    {
        Dictionary<string, string?> found = [];
        var metadata = endpoint.Built.Metadata;
        if (metadata.GetMetadata<IAllowAnonymous>() is not null)
        {
            return found;
        }

        var policy = await PolicyAsync(metadata);
        if (policy is null && metadata.GetMetadata<GuardAttribute>() is null)
        {
            return found;
        }

        var names = policy?.AuthenticationSchemes is { Count: > 0 } named ? named : await DefaultNamesAsync();
        foreach (var name in names)
        {
            await AddAsync(name, found);
        }

        if (found.Count == 0 && declared.Count == 1)
        {
            found[declared.First()] = null;
        }
        else if (found.Count == 0)
        {
            LogUnknown(services.GetRequiredService<ILogger<SecuritySchemes>>(), endpoint.Route.Action.DisplayName);
        }

        return found;
    }

    // OpenAPI allows only these characters in the name of a component.
    private static string ComponentName(string scheme) =>
        string.Concat(scheme.Select(static c => char.IsAsciiLetterOrDigit(c) || c is '.' or '-' ? c : '_'));

    [LoggerMessage(1, LogLevel.Warning, "{Action} needs a signed-in user, but OpenAPI cannot tell how a client signs in. "
        + "In a document transformer, add a security scheme that has the name of the authentication scheme.")]
    private static partial void LogUnknown(ILogger logger, string action);

    /// <summary>What the authorization middleware demands of the endpoint, the fallback policy included.</summary>
    private async Task<AuthorizationPolicy?> PolicyAsync(EndpointMetadataCollection metadata)
    {
        if (services.GetService<IAuthorizationPolicyProvider>() is not { } provider)
        {
            return null;
        }

        try
        {
            return await AuthorizationPolicy.CombineAsync(
                provider, metadata.GetOrderedMetadata<IAuthorizeData>(), metadata.GetOrderedMetadata<AuthorizationPolicy>());
        }
        catch (InvalidOperationException)
        {
            // The policy is not registered. Each request to the endpoint says so, and the rest of the document is still of use.
            return await provider.GetDefaultPolicyAsync();
        }
    }

    private async Task<IReadOnlyList<string>> DefaultNamesAsync() =>
        _schemes is not null && await _schemes.GetDefaultAuthenticateSchemeAsync() is { } scheme ? [scheme.Name] : [];

    private async Task AddAsync(string name, Dictionary<string, string?> found)
    {
        if (declared.Contains(ComponentName(name)))
        {
            found[ComponentName(name)] = null;
        }
        else if (name == IdentityApiScheme)
        {
            await AddAsync(IdentityConstants.BearerScheme, found);
            await AddAsync(IdentityConstants.ApplicationScheme, found);
        }
        else if (_schemes is not null && await _schemes.GetSchemeAsync(name) is { } scheme && Describe(scheme) is { } described)
        {
            found[ComponentName(name)] = described.ToJsonString();
        }
    }

    // Handlers are told by name, because one is in a package that the app may not have and another is internal.
    private JsonObject? Describe(AuthenticationScheme scheme) => scheme.HandlerType.FullName switch
    {
        "Microsoft.AspNetCore.Authentication.JwtBearer.JwtBearerHandler" =>
            new() { ["type"] = "http", ["scheme"] = "bearer", ["bearerFormat"] = "JWT" },
        "Microsoft.AspNetCore.Authentication.BearerToken.BearerTokenHandler" =>
            new() { ["type"] = "http", ["scheme"] = "bearer" },
        "Microsoft.AspNetCore.Authentication.Cookies.CookieAuthenticationHandler" =>
            new() { ["type"] = "apiKey", ["in"] = "cookie", ["name"] = CookieName(scheme) },
        _ => null,
    };

    private string? CookieName(AuthenticationScheme scheme) =>
        services.GetRequiredService<IOptionsMonitor<CookieAuthenticationOptions>>().Get(scheme.Name).Cookie.Name;
}
