using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Primitives;
using UrlFramework.Hosting;

namespace UrlFramework.Explorer;

/// <summary>What routing makes of a request: an endpoint with its route values, or a status that refuses it.</summary>
internal sealed record ProbeResult(Endpoint? Endpoint, RouteValueDictionary Values, int Status, string? Allow = null);

/// <summary>Asks ASP.NET Core's routing middleware, in a pipeline of its own, where a made-up request would go.</summary>
internal sealed class RouteProbe
{
    private readonly RequestDelegate _match;

    public RouteProbe(IServiceProvider services)
    {
        var pipeline = new ApplicationBuilder(services);
        pipeline.UseRouting();

        // The source is added by hand, because UseEndpoints would also add the stand-ins to the app's own endpoints.
        pipeline.Properties.Values.OfType<IEndpointRouteBuilder>().Single()
            .DataSources.Add(new StandIns(services.GetRequiredService<EndpointDataSource>()));
        pipeline.Run(static _ => Task.CompletedTask);
        _match = pipeline.Build();
    }

    /// <summary>Matches a URL as if it had been sent to the server that <paramref name="current"/> was.</summary>
    public async Task<ProbeResult> MatchAsync(HttpContext current, string method, Uri url)
    {
        var context = new DefaultHttpContext { RequestServices = current.RequestServices };
        var request = context.Request;
        request.Method = method;
        request.Scheme = url.Scheme;
        request.Host = HostString.FromUriComponent(url);
        request.QueryString = QueryString.FromUriComponent(url);
        request.Path = PathString.FromUriComponent(url.AbsolutePath);
        context.Features.GetRequiredFeature<IHttpRequestFeature>().RawTarget = url.PathAndQuery;
        if (request.Path.StartsWithSegments(current.Request.PathBase, out var pathBase, out var rest))
        {
            (request.PathBase, request.Path) = (pathBase, rest);
        }

        await _match(context);
        var endpoint = context.GetEndpoint();
        if (endpoint is { Metadata.Count: 0, RequestDelegate: { } refuse })
        {
            // This endpoint is the matcher's own refusal, such as a 405, and it tells its status only when it runs.
            await refuse(context);
            return new ProbeResult(null, [], context.Response.StatusCode, context.Response.Headers.Allow);
        }

        endpoint = endpoint?.Metadata.GetMetadata<Original>()?.Endpoint ?? endpoint;
        var action = endpoint is null ? null : ActionEndpoint.Of(endpoint);
        var isRefused = action is not null && !PathValues.Settle(context, action, PathValues.CatchAllOf(action.Route));
        return endpoint is null || isRefused
            ? new ProbeResult(null, [], StatusCodes.Status404NotFound)
            : new ProbeResult(endpoint, request.RouteValues, StatusCodes.Status200OK);
    }

    private sealed record Original(RouteEndpoint Endpoint);

    /// <summary>
    /// The app's endpoints with handlers that do nothing, because the middleware itself runs one marked <c>ShortCircuit</c>.
    /// </summary>
    private sealed class StandIns(EndpointDataSource app) : EndpointDataSource
    {
        public override IReadOnlyList<Endpoint> Endpoints =>
        [
            .. app.Endpoints.OfType<RouteEndpoint>().Select(static endpoint => new RouteEndpoint(
                static _ => Task.CompletedTask,
                endpoint.RoutePattern,
                endpoint.Order,
                new EndpointMetadataCollection([.. endpoint.Metadata, new Original(endpoint)]),
                endpoint.DisplayName)),
        ];

        public override IChangeToken GetChangeToken() => app.GetChangeToken();
    }
}
