using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using UrlFramework.Hosting;
using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.OpenApi;

/// <summary>Describes data actions to OpenAPI generators, which pass over plain request delegates.</summary>
internal sealed class ActionDescriptionProvider(EndpointDataSource source, DescribedTypes types, ModelLimits limits)
    : IApiDescriptionProvider
{
    public int Order => -1000;

    public void OnProvidersExecuting(ApiDescriptionProviderContext context)
    {
        var components = new SchemaComponents([]);
        var operations = ListOperations(components);
        if (!components.IsEmpty)
        {
            // Only now is it known which types the generator will name, and one of them may be called TeaInput.
            var shown = types.ShownIn(context.Results.Concat(operations.Select(static operation => operation.Description)));
            operations = ListOperations(new SchemaComponents(shown));
        }

        OperationIds.Assign(operations, source.Endpoints);
        operations.ForEach(operation => context.Results.Add(operation.Description));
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
        if (methods.Length > 0)
        {
            return methods.Where(method => method != HttpMethods.Head || !methods.Contains(HttpMethods.Get));
        }

        var readsBody = InputRules.SentTo(endpoint)
            .Any(static input => input.Source is InputSource.Auto or InputSource.Form or InputSource.Json);
        return [readsBody ? HttpMethods.Post : HttpMethods.Get];
    }

    // OpenAPI has no optional path parameters, so each length of the URL is a path of its own.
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

    private List<OperationIds.Operation> ListOperations(SchemaComponents components) =>
    [
        .. source.Endpoints.Select(ActionEndpoint.Of).OfType<ActionEndpoint>()
            .Where(IsDescribed)

            // An action that names a method wins over one that takes all, as in routing.
            .OrderBy(static endpoint => endpoint.Route.Methods.Length == 0)
            .SelectMany(endpoint => OperationsOf(endpoint, components))
            .DistinctBy(static each => (each.Description.GroupName, each.Description.HttpMethod, each.Description.RelativePath)),
    ];

    private IEnumerable<OperationIds.Operation> OperationsOf(ActionEndpoint endpoint, SchemaComponents components)
    {
        var pattern = endpoint.Built.RoutePattern;
        foreach (var method in Methods(endpoint))
        {
            foreach (var segments in Lengths(pattern))
            {
                var leftOut = pattern.PathSegments.ElementAtOrDefault(segments.Length)?.Parts[0] as RoutePatternParameterPart;
                yield return new(endpoint, Describe(endpoint, method, segments, components), leftOut?.Name);
            }
        }
    }

    private ApiDescription Describe(ActionEndpoint endpoint, string method, RoutePatternPathSegment[] segments, SchemaComponents components)
    {
        var (action, metadata) = (endpoint.Route.Action, endpoint.Built.Metadata);
        var path = string.Join('/', segments.Select(static segment => string.Concat(segment.Parts.Select(Text))));
        var shown = metadata.Where(static item => item is not IEndpointNameMetadata);
        var description = new ApiDescription
        {
            HttpMethod = method,
            GroupName = metadata.GetMetadata<IEndpointGroupNameMetadata>()?.EndpointGroupName
                ?? metadata.GetMetadata<IApiDescriptionGroupNameProvider>()?.GroupName,
            RelativePath = path,
            ActionDescriptor = new ActionDescriptor
            {
                DisplayName = action.DisplayName,
                RouteValues = { ["controller"] = action.Controller.Name },
                EndpointMetadata = [.. Documentation(endpoint.Docs!), .. shown],
            },
        };
        description.SetProperty(endpoint);
        var schemas = ApiSchema.Install is null ? null : new OwnSchemas(endpoint, types, limits, components);
        new ParameterDescriber(description, endpoint, types, schemas).Describe(segments);
        new ResponseDescriber(endpoint, types, schemas).Describe(description);
        if (schemas is { Found.Count: > 0 })
        {
            description.Properties[typeof(ApiSchema)] = schemas.Found;
        }

        return description;
    }
}
