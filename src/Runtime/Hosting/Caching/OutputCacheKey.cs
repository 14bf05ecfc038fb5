using System.Text;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Options;
using UrlFramework.Flash;
using UrlFramework.Guards;
using UrlFramework.Http;

namespace UrlFramework.Hosting;

/// <summary>
/// Adds to the output cache's key all that an action's answer can depend on and the platform's key lacks. It is a base policy,
/// because the key is made before the endpoint runs. It never turns caching on.
/// </summary>
internal sealed class OutputCacheKey(FlashSite flash) : IOutputCachePolicy, IConfigureOptions<OutputCacheOptions>
{
    private const string Name = "UrlFramework";
    private const string HeadersName = "UrlFramework.Headers";

    public void Configure(OutputCacheOptions options) => options.AddBasePolicy(this);

    public ValueTask CacheRequestAsync(OutputCacheContext context, CancellationToken cancellation)
    {
        var http = context.HttpContext;
        var endpoint = http.GetEndpoint();
        if (endpoint is not null && GuardCheck.IsGuarded(endpoint.Metadata))
        {
            // The endpoint's own policy runs later and may turn lookup on. It finds nothing under a key that no other request has.
            context.CacheVaryByRules.VaryByValues[Name] = Guid.NewGuid().ToString();
            return default;
        }

        var action = endpoint is null ? null : ActionEndpoint.Of(endpoint);
        if (endpoint is not null && action is null)
        {
            return default;
        }

        // Several actions can share a URL, as versions do. With no endpoint, the cache may stand before routing, and any part of
        // the URL may be read.
        var key = new StringBuilder();
        if (action?.Route.Action is { } entry)
        {
            key.Append(entry.Controller.TypeName).Append('#').Append(entry.Index).Append('|');
        }

        AppendPath(key, http, action);
        AppendQuery(key, http.Request, action);
        key.Append(AjaxRequest.Is(http.Request) ? "|fragment" : "|page");
        key.Append(RequestBody.IsSent(http.Request) ? "|body" : "");
        context.CacheVaryByRules.VaryByValues[Name] = key.ToString();
        if (action?.Pipeline.Keys.Headers is [_, ..] headers)
        {
            context.CacheVaryByRules.VaryByValues[HeadersName] = string.Join('|', headers.Select(header => Texts(http.Request, header)));
        }

        if (flash.MayHaveMessages(http))
        {
            context.CacheVaryByRules.VaryByValues[FlashSite.CacheKeyName] = "waiting";
        }

        return default;
    }

    public ValueTask ServeFromCacheAsync(OutputCacheContext context, CancellationToken cancellation) => default;

    public ValueTask ServeResponseAsync(OutputCacheContext context, CancellationToken cancellation)
    {
        var http = context.HttpContext;
        if (http.GetEndpoint() is not { } endpoint || ActionEndpoint.Of(endpoint) is not { } action)
        {
            return default;
        }

        if (RequestBody.IsSent(http.Request) || CacheRule.MayHoldToken(http))
        {
            context.AllowCacheStorage = false;
        }

        // Without an endpoint at lookup, the key has none of the headers that the action turned out to bind.
        if (action.Pipeline.Keys.Headers is [_, ..] headers && !context.CacheVaryByRules.VaryByValues.ContainsKey(HeadersName))
        {
            CacheRule.RequireKey(http, string.Join(", ", headers));
        }

        return default;
    }

    private static string Texts(HttpRequest request, string header) =>
        string.Concat(request.Headers[header].Select(static text => "=" + Uri.EscapeDataString(text ?? "")));

    // The platform's key has the decoded path in capitals, so it takes "a%2Fb" for "a%252Fb", and "Tea" for "tea".
    private static void AppendPath(StringBuilder key, HttpContext context, ActionEndpoint? action)
    {
        if (action?.Built.RoutePattern.Parameters.Count == 0)
        {
            return;
        }

        var path = context.Request.Path.Value ?? "";
        key.Append(Uri.EscapeDataString(path));
        if (path.Contains('%') && context.Features.Get<IHttpRequestFeature>()?.RawTarget is { } sent)
        {
            key.Append(' ').Append(Uri.EscapeDataString(sent.Split('?', 2)[0]));
        }
    }

    private static void AppendQuery(StringBuilder key, HttpRequest request, ActionEndpoint? action)
    {
        foreach (var pair in new QueryStringEnumerable(request.QueryString.Value))
        {
            if (action is null || action.Pipeline.Keys.MayRead(pair.DecodeName().ToString()))
            {
                key.Append('&').Append(Uri.EscapeDataString(pair.EncodedName.Span));
                key.Append('=').Append(Uri.EscapeDataString(pair.EncodedValue.Span));
            }
        }
    }
}
