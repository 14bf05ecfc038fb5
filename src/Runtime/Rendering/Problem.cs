using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;

namespace UrlFramework.Rendering;

/// <summary>A refusal that names its cause, as RFC 9457 problem details. The app's <c>AddProblemDetails</c> settings apply.</summary>
internal sealed class Problem(int status, string detail, FormErrors? errors = null) : IResult, IStatusCodeHttpResult
{
    public int? StatusCode => status;

    public async Task ExecuteAsync(HttpContext httpContext)
    {
        var details = errors is null
            ? new ProblemDetails()
            : new HttpValidationProblemDetails(errors.ToDictionary(static field => field.Key, static field => field.Value.ToArray()));
        details.Status = status;
        details.Title ??= ReasonPhrases.GetReasonPhrase(status);
        details.Detail = detail;

        httpContext.Response.StatusCode = status;
        if (httpContext.RequestServices.GetService<IProblemDetailsService>() is not { } service
            || !await service.TryWriteAsync(new ProblemDetailsContext { HttpContext = httpContext, ProblemDetails = details }))
        {
            var body = BodyBuffer.Rent();
            await JsonSerializer.SerializeAsync(body, details, details.GetType(), CommonJsonTypes.Default);
            await ResponseBody.SendAsync(httpContext.Response, status, "application/problem+json", body);
        }
    }
}
