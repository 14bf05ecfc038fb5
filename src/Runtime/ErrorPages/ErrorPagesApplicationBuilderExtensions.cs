using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using UrlFramework.ErrorPages;
using UrlFramework.Hosting;
using UrlFramework.Http;

namespace Microsoft.AspNetCore.Builder;

/// <summary>Shows errors as pages of the app.</summary>
public static class ErrorPagesApplicationBuilderExtensions
{
    /// <summary>
    /// Gives a client that prefers HTML <c>Templates/errors/404.cshtml</c> for a 404, and so on, else <c>errors/default</c>. That
    /// covers each 4xx or 5xx with no body, UrlFramework's own refusals, and outside Development an unhandled exception.
    /// </summary>
    /// <param name="app">The app. Call this after <c>UsePathBase</c>, and before the middleware whose errors it should show.</param>
    /// <returns>The same app.</returns>
    public static IApplicationBuilder UseErrorPages(this IApplicationBuilder app)
    {
        ArgumentNullException.ThrowIfNull(app);
        var services = app.ApplicationServices;
        var site = services.GetService<Site>() ?? throw new InvalidOperationException(
            "UseErrorPages() needs its services. Call builder.Services.AddUrlFramework() before building the app.");
        var pages = new ErrorPageWriter(site.Templates, services.GetRequiredService<ILogger<ErrorPageWriter>>());

        app.UseStatusCodePages(failed => pages.FillAsync(failed.HttpContext));
        if (!services.GetRequiredService<IHostEnvironment>().IsDevelopment())
        {
            // It logs the exception and clears the response, which is then a 500 with no body for the step above.
            app.UseExceptionHandler(new ExceptionHandlerOptions
            {
                ExceptionHandler = AnswerOtherClientsAsync,
                StatusCodeSelector = StatusOf,
                AllowStatusCode404Response = true,
            });
        }

        return app.Use((context, next) =>
        {
            context.Features.Set<IErrorPages>(pages);
            return next(context);
        });
    }

    private static int StatusOf(Exception exception) =>
        exception is BadHttpRequestException refused ? refused.StatusCode : StatusCodes.Status500InternalServerError;

    private static async Task AnswerOtherClientsAsync(HttpContext context)
    {
        var problems = context.RequestServices.GetService<IProblemDetailsService>();
        if (problems is null || new AcceptHeader(context.Request).PrefersHtml)
        {
            return;
        }

        var failure = context.Features.GetRequiredFeature<IExceptionHandlerFeature>();
        await problems.TryWriteAsync(new ProblemDetailsContext
        {
            HttpContext = context,
            AdditionalMetadata = failure.Endpoint?.Metadata,
            ProblemDetails = { Status = context.Response.StatusCode },
            Exception = failure.Error,
        });
    }
}
