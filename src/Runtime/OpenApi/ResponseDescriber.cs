using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using UrlFramework.Hosting;
using UrlFramework.Shared;
using UrlFramework.Table;

namespace UrlFramework.OpenApi;

/// <summary>Adds an action's responses to its description: those that its signature implies, and those that it declares.</summary>
internal sealed class ResponseDescriber(ActionEndpoint endpoint, DescribedTypes types)
{
    private readonly ActionEntry _action = endpoint.Route.Action;
    private readonly EndpointMetadataCollection _metadata = endpoint.Built.Metadata;
    private readonly SortedDictionary<int, ApiResponseType> _responses = [];

    private string[] Formats => _action.Has(TableFlags.Json) ? ["application/json"]
        : _action.Has(TableFlags.Yaml) ? ["application/yaml"]
        : _action.Has(TableFlags.Text) ? ["text/plain"]
        : _action.Has(TableFlags.Auto) ? ["application/json", "application/yaml"]
        : [_metadata.GetMetadata<RenderAsAttribute>()!.MediaType];

    public void Describe(ApiDescription description)
    {
        var declaredResult = endpoint.Docs!.Result;
        var result = _action.Has(TableFlags.Text) || _action.Has(TableFlags.Custom) ? typeof(string) : declaredResult;
        AddRefusals();
        foreach (var declared in _metadata.OfType<ProducesResponseTypeAttribute>())
        {
            var hasBody = declared.StatusCode is >= 200 and < 300 and not StatusCodes.Status204NoContent;
            Add(declared.StatusCode, declared.Type == typeof(void) && hasBody ? result : declared.Type, Formats, declared.Description);
        }

        foreach (var declared in _metadata.OfType<IProducesResponseTypeMetadata>())
        {
            Add(declared.StatusCode, declared.Type, declared.ContentTypes.Any() ? declared.ContentTypes : Formats, declared.Description);
        }

        if (!_responses.Keys.Any(static status => status is >= 200 and < 300))
        {
            var isVoid = declaredResult == typeof(void);
            Add(isVoid ? StatusCodes.Status204NoContent : StatusCodes.Status200OK, isVoid ? null : result, Formats);
        }

        foreach (var response in _responses.Values)
        {
            description.SupportedResponseTypes.Add(response);
        }
    }

    private void AddRefusals()
    {
        if (endpoint.Code.Inputs.Any(static input => !input.IsForm))
        {
            Add(StatusCodes.Status400BadRequest, typeof(HttpValidationProblemDetails), ["application/problem+json"]);
        }

        var guards = _metadata.GetMetadata<IAllowAnonymous>() is null ? _metadata.GetOrderedMetadata<GuardAttribute>() : [];
        if (guards.Count > 0)
        {
            Add(StatusCodes.Status401Unauthorized);
        }

        if (guards.Any(static guard => guard is not LoginRequiredAttribute))
        {
            Add(StatusCodes.Status403Forbidden);
        }

        if (endpoint.Docs!.MayBeNull)
        {
            Add(StatusCodes.Status404NotFound);
        }
    }

    private void Add(int status, Type? type = null, IEnumerable<string>? mediaTypes = null, string? text = null)
    {
        var shown = type is null || type == typeof(void) ? null : types.OrNull(type);
        _responses[status] = new ApiResponseType
        {
            StatusCode = status,
            Description = text,
            Type = shown ?? typeof(void),
            ModelMetadata = shown is null ? null : new TypeMetadata(shown),
            ApiResponseFormats = shown is null ? [] : [.. mediaTypes!.Select(static mediaType => new ApiResponseFormat { MediaType = mediaType })],
        };
    }
}
