using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using UrlFramework.Hosting;
using UrlFramework.Infrastructure;
using UrlFramework.Shared;
using UrlFramework.Values;

namespace UrlFramework.OpenApi;

/// <summary>Describes data actions to OpenAPI generators, which pass over plain request delegates.</summary>
internal sealed class ActionDescriptionProvider(IServiceProvider services) : IApiDescriptionProvider
{
    public int Order => -1000;

    public void OnProvidersExecuting(ApiDescriptionProviderContext context)
    {
        HashSet<string> operations = new(StringComparer.Ordinal);
        var endpoints = services.GetRequiredService<EndpointDataSource>().Endpoints.Select(ActionEndpoint.Of).OfType<ActionEndpoint>();

        // One that names a method wins over one that takes all, as in routing.
        foreach (var endpoint in endpoints.OrderBy(static endpoint => endpoint.Route.Methods.Length == 0).Where(IsDescribed))
        {
            var named = true;
            foreach (var method in Methods(endpoint))
            {
                foreach (var segments in Lengths(endpoint.Built.RoutePattern))
                {
                    var description = Describe(endpoint, method, segments, named);
                    if (operations.Add($"{description.GroupName} {method} {description.RelativePath}"))
                    {
                        context.Results.Add(description);
                        named = false;
                    }
                }
            }
        }
    }

    public void OnProvidersExecuted(ApiDescriptionProviderContext context)
    {
    }

    private static bool IsDescribed(ActionEndpoint endpoint) =>
        endpoint.Docs is not null
        && endpoint.Built.Metadata.GetMetadata<IExcludeFromDescriptionMetadata>()?.ExcludeFromDescription != true
        && endpoint.Built.Metadata.GetMetadata<IApiDescriptionVisibilityProvider>()?.IgnoreApi != true;

    // OpenAPI has no "any method". An action that takes all is shown as GET, or as POST if it reads a body.
    private static IEnumerable<string> Methods(ActionEndpoint endpoint)
    {
        var methods = endpoint.Route.Methods;
        return methods.Length == 0
            ? [endpoint.Route.Action.Has(TableFlags.ReadsBody) ? HttpMethods.Post : HttpMethods.Get]
            : methods.Where(method => method != HttpMethods.Head || !methods.Contains(HttpMethods.Get));
    }

    // Nor has it optional path parameters, so each length of the URL is a path of its own.
    private static IEnumerable<RoutePatternPathSegment[]> Lengths(RoutePattern pattern)
    {
        for (var segments = pattern.PathSegments.ToArray(); ; segments = segments[..^1])
        {
            yield return segments;
            if (segments is not [.., { Parts: [RoutePatternParameterPart last] }] || !(last.IsOptional || last.Default is not null))
            {
                yield break;
            }
        }
    }

    private static ApiDescription Describe(ActionEndpoint endpoint, string method, RoutePatternPathSegment[] segments, bool named)
    {
        var (action, metadata) = (endpoint.Route.Action, endpoint.Built.Metadata);
        var path = string.Join('/', segments.Select(static segment => string.Concat(segment.Parts.Select(Text))));
        var description = new ApiDescription
        {
            HttpMethod = method,
            GroupName = metadata.GetMetadata<IEndpointGroupNameMetadata>()?.EndpointGroupName,
            RelativePath = path,
            ActionDescriptor = new ActionDescriptor
            {
                DisplayName = action.DisplayName,
                RouteValues = { ["controller"] = action.Controller.Name },
                EndpointMetadata = [.. Documentation(endpoint.Docs!), .. metadata.Where(item => named || item is not IEndpointNameMetadata)],
            },
        };
        var types = new DescribedTypes(endpoint.Mount.Site);
        new ParameterDescriber(description, endpoint, types).Describe(segments);
        new ResponseDescriber(endpoint, types).Describe(description);
        return description;
    }

    private static string Text(RoutePatternPart part) => part switch
    {
        RoutePatternParameterPart parameter => $"{{{parameter.Name}}}",
        RoutePatternLiteralPart literal => UrlText.EscapeLiteral(literal.Content),
        _ => ((RoutePatternSeparatorPart)part).Content,
    };

    private static IEnumerable<object> Documentation(ActionDocs docs)
    {
        if (docs.Summary is not null)
        {
            yield return new EndpointSummaryAttribute(docs.Summary);
        }

        if (docs.Remarks is not null)
        {
            yield return new EndpointDescriptionAttribute(docs.Remarks);
        }
    }
}
