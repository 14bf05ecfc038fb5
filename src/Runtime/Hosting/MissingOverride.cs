using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;
using UrlFramework.Http;
using UrlFramework.Templates;

namespace UrlFramework.Hosting;

/// <summary>
/// In an app with no method override, refuses a form's POST that stands for another method and would miss the action that takes it.
/// It decides when routing has chosen, because middleware of the app's own may change the method before that.
/// </summary>
internal sealed class MissingOverride(HttpContext context, string method) : IEndpointFeature
{
    public Endpoint? Endpoint
    {
        get;
        set => field = value is not null && Misses(value) ? new Endpoint(RefuseAsync, null, "400 No method override") : value;
    }

    /// <summary>The middleware, which runs ahead of all the app's.</summary>
    public static RequestDelegate Watch(RequestDelegate next) => context =>
    {
        if (MethodOverride.MayAsk(context.Request) && FormMethods.Overridden(context.Request.Query[FormMethods.Key]) is { } method)
        {
            context.Features.Set<IEndpointFeature>(new MissingOverride(context, method));
        }

        return next(context);
    };

    private bool Misses(Endpoint chosen)
    {
        var request = context.Request;
        var takesIt = chosen.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods.Contains(method) == true;
        return HttpMethods.IsPost(request.Method) && !takesIt && AllowedAt(request).Contains(method);
    }

    private static HashSet<string> AllowedAt(HttpRequest request) =>
        request.HttpContext.RequestServices.GetRequiredService<FormMethods>().TakenAt(request.Path);

    private Task RefuseAsync(HttpContext refused)
    {
        var cause = $"This POST stands for {method}, and the app does not route it as that. {FormMethods.TurnOn}";
        return new Problem(StatusCodes.Status400BadRequest, cause).ExecuteAsync(refused);
    }
}
