using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.Formatters;
using Microsoft.AspNetCore.Routing;
using UrlFramework.Hosting;
using UrlFramework.Shared;
using UrlFramework.Table;

namespace UrlFramework.OpenApi;

/// <summary>Adds an action's responses to its description: those that its signature implies, and those that it declares.</summary>
internal sealed class ResponseDescriber(ActionEndpoint endpoint, DescribedTypes types, OwnSchemas? schemas)
{
    private readonly ActionEntry _action = endpoint.Route.Action;
    private readonly EndpointMetadataCollection _metadata = endpoint.Built.Metadata;
    private readonly Type? _result = endpoint.Docs!.Result;
    private readonly SortedDictionary<int, Response> _responses = [];

    /// <summary>The type of the body that the action's value becomes; null if that is known only at run time.</summary>
    private Type? Body => _result != typeof(Stream) && (_action.Has(TableFlags.Text) || _action.Has(TableFlags.Custom))
        ? typeof(string)
        : _result;

    private string[] Formats => this switch
    {
        _ when _action.Has(TableFlags.Json) => ["application/json"],
        _ when _action.Has(TableFlags.Yaml) => ["application/yaml"],
        _ when _action.Has(TableFlags.Text) => ["text/plain"],
        _ when _action.Has(TableFlags.Auto) => ["application/json", "application/yaml"],
        _ => [_metadata.GetMetadata<RenderAsAttribute>()!.MediaType],
    };

    public void Describe(ApiDescription description)
    {
        AddRefusals();
        foreach (var typed in TypedResponses())
        {
            _responses[typed.StatusCode] = new Response(typed.Type, [.. typed.ContentTypes], typed.Description) { UsesAppOptions = true };
        }

        AddDeclared();
        if (!_responses.Keys.Any(static status => status is >= 200 and < 400))
        {
            var isVoid = _result == typeof(void);
            _responses[isVoid ? StatusCodes.Status204NoContent : StatusCodes.Status200OK] = Rendered(isVoid ? null : Body, null, []);
        }

        foreach (var (status, response) in _responses)
        {
            description.SupportedResponseTypes.Add(Describe(status, response));
        }

        if (_metadata.GetMetadata<ProducesDefaultResponseTypeAttribute>() is { } declared)
        {
            var otherwise = Describe(0, new Response(declared.Type, Formats, declared.Description) { UsesAppOptions = true });
            otherwise.IsDefaultResponse = true;
            description.SupportedResponseTypes.Add(otherwise);
        }
    }

    private static bool NeedsUser(object metadata) => metadata is GuardAttribute or IAuthorizeData or AuthorizationPolicy;

    private static bool TakesAnyUser(object metadata) =>
        metadata is LoginRequiredAttribute or IAuthorizeData { Policy: null, Roles: null };

    private void AddRefusals()
    {
        // A Form<T> counts too, because a body that is malformed or past a limit never reaches the action.
        if (InputRules.SentTo(endpoint).Length > 0)
        {
            _responses[StatusCodes.Status400BadRequest] =
                new Response(typeof(HttpValidationProblemDetails), ["application/problem+json"], null) { UsesAppOptions = true };
        }

        var demands = _metadata.GetMetadata<IAllowAnonymous>() is null ? _metadata.Where(NeedsUser).ToList() : [];
        if (demands.Count > 0)
        {
            _responses[StatusCodes.Status401Unauthorized] = Response.Empty;
        }

        if (!demands.TrueForAll(TakesAnyUser))
        {
            _responses[StatusCodes.Status403Forbidden] = Response.Empty;
        }

        if (endpoint.Docs!.MayBeNull)
        {
            _responses[StatusCodes.Status404NotFound] = Response.Empty;
        }
    }

    /// <summary>What a result such as <c>Results&lt;Ok&lt;T&gt;, NotFound&gt;</c> says of itself.</summary>
    private IEnumerable<IProducesResponseTypeMetadata> TypedResponses()
    {
        var builder = new RouteEndpointBuilder(null, endpoint.Built.RoutePattern, 0) { ApplicationServices = endpoint.Mount.Site.Services };
        if (endpoint.Docs!.DescribeResult is { } describe)
        {
            // Any method will do, because the platform's results only check that it is not null.
            describe(endpoint.Built.RequestDelegate!.Method, builder);
        }

        return builder.Metadata.OfType<IProducesResponseTypeMetadata>();
    }

    private void AddDeclared()
    {
        foreach (var declared in _metadata.OfType<ProducesResponseTypeAttribute>())
        {
            var (status, namesType) = (declared.StatusCode, declared.Type != typeof(void));
            var hasBody = status is >= 200 and < 300 and not StatusCodes.Status204NoContent;
            MediaTypeCollection named = [];
            ((IApiResponseMetadataProvider)declared).SetContentTypes(named);
            _responses[status] = !namesType && _responses.TryGetValue(status, out var known) && known.UsesAppOptions
                ? known with { Text = declared.Description }
                : Rendered(namesType || !hasBody ? declared.Type : Body, declared.Description, [.. named]);
        }

        foreach (var declared in _metadata.OfType<IProducesResponseTypeMetadata>())
        {
            _responses[declared.StatusCode] = Rendered(declared.Type, declared.Description, [.. declared.ContentTypes]);
        }
    }

    /// <summary>A response in the media types that were named for it, else in those of the action.</summary>
    private Response Rendered(Type? type, string? text, string[] named)
    {
        var usual = type == typeof(Stream) ? ["application/octet-stream"] : Formats;
        return new Response(type, named.Length > 0 ? named : usual, text) { UsesAppOptions = _result is null };
    }

    private ApiResponseType Describe(int status, Response response)
    {
        var shown = response.Type switch
        {
            null => null,
            var type when type == typeof(void) => null,
            var type when !response.UsesAppOptions && schemas?.TryDescribeResponse(status, type) == true => typeof(object),
            var type => types.OrNull(type),
        };
        var mediaTypes = shown is null ? [] : response.MediaTypes;
        return new ApiResponseType
        {
            StatusCode = status,
            Description = response.Text,
            Type = shown ?? typeof(void),
            ModelMetadata = shown is null ? null : new TypeMetadata(shown),
            ApiResponseFormats = [.. mediaTypes.Select(static name => new ApiResponseFormat { MediaType = name })],
        };
    }

    private sealed record Response(Type? Type, string[] MediaTypes, string? Text)
    {
        public static Response Empty { get; } = new(null, [], null);

        /// <summary>Whether it is written by the app's JSON options and not by the action's, as an <see cref="IResult"/> is.</summary>
        public bool UsesAppOptions { get; init; }
    }
}
