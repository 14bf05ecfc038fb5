using System.Globalization;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Logging;
using UrlFramework.Binding;
using UrlFramework.Http;
using UrlFramework.Templates;
using UrlFramework.Values;

namespace UrlFramework.ErrorPages;

/// <summary>Renders the templates in <c>errors/</c>. One that fails is logged, and never hides the error that it was to show.</summary>
internal sealed partial class ErrorPageWriter(TemplateSite site, ILogger logger) : IErrorPages
{
    private const string Folder = "errors/";

    /// <summary>Gives a page to a failed response that has no body.</summary>
    public async Task FillAsync(HttpContext context)
    {
        var response = context.Response;
        if (ResponseState.HasBegun(response))
        {
            return;
        }

        response.Headers.Append("Vary", "Accept");
        if (new AcceptHeader(context.Request).PrefersHtml)
        {
            await RequestSurroundings.RunAsync(context, WriteStatusAsync);
        }
    }

    public async ValueTask<bool> TryWriteAsync(HttpContext context, ProblemDetails problem)
    {
        var status = problem.Status ?? context.Response.StatusCode;
        if (Find(status) is not { } page || await TryRenderAsync(context, page, problem) is not { } body)
        {
            return false;
        }

        context.Response.Headers.Append("Vary", AjaxRequest.Vary);
        await ResponseBody.SendAsync(context.Response, status, ResponseBody.Html, body);
        return true;
    }

    private async Task WriteStatusAsync(HttpContext context)
    {
        var status = context.Response.StatusCode;
        var problem = new ProblemDetails { Status = status, Title = ReasonPhrases.GetReasonPhrase(status) };
        if (!await TryWriteAsync(context, problem))
        {
            await ResponseBody.SendAsync(context.Response, status, ResponseBody.Html, ProblemPage.Write(problem));
        }
    }

    private TemplateFile? Find(int status)
    {
        var own = Folder + status.ToString(CultureInfo.InvariantCulture);
        return site.Sets
            .Select(set => set.FindFile(own) ?? set.FindFile(Folder + "default"))
            .FirstOrDefault(static page => page is not null);
    }

    private async ValueTask<BodyBuffer?> TryRenderAsync(HttpContext context, TemplateFile page, ProblemDetails problem)
    {
        try
        {
            // The exception handler takes the route values off the request, and links below a prefix such as /{tenant} need them.
            if (context.Features.Get<IExceptionHandlerFeature>()?.RouteValues is { } values)
            {
                context.Request.RouteValues = values;
            }

            FieldWording.Enter(context.RequestServices);
            using var links = context.Request.PathBase.HasValue || site.Links.NeedsScope ? LinkScope.Begin(context) : null;
            return await PageComposer.RenderBodyAsync(site, context, action: null, page, problem, AjaxRequest.Is(context.Request));
        }
        catch (Exception exception)
        {
            LogFailure(logger, page.Name, exception);
            return null;
        }
    }

    [LoggerMessage(1, LogLevel.Error, "The error page Templates/{Template} failed, so the built-in one was sent.")]
    private static partial void LogFailure(ILogger logger, string template, Exception exception);
}
