using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;
using UrlFramework.Values;

namespace UrlFramework.Http;

/// <summary>
/// A refusal that names its cause: a page for a client that prefers HTML, and for any other RFC 9457 problem details, to which
/// the app's <c>AddProblemDetails</c> settings apply.
/// </summary>
/// <param name="status">The status code.</param>
/// <param name="detail">The cause.</param>
/// <param name="errors">The messages of each field that failed.</param>
internal sealed class Problem(int status, string detail, IEnumerable<KeyValuePair<string, IReadOnlyList<string>>>? errors = null)
    : IResult, IStatusCodeHttpResult
{
    private const int MessagesInDetail = 20;

    public int? StatusCode => status;

    public Task ExecuteAsync(HttpContext httpContext)
    {
        var details = Details();
        httpContext.Response.StatusCode = status;
        httpContext.Response.ContentType = null;
        CacheRule.RequireKey(httpContext, "Accept");
        return new AcceptHeader(httpContext.Request).PrefersHtml
            ? WritePageAsync(httpContext, details)
            : WriteJsonAsync(httpContext, details);
    }

    private ProblemDetails Details()
    {
        var details = errors is null
            ? new ProblemDetails()
            : new HttpValidationProblemDetails(errors.ToDictionary(static field => field.Key, static field => field.Value.ToArray()));
        details.Status = status;
        details.Title ??= ReasonPhrases.GetReasonPhrase(status);
        details.Detail = detail;
        return details;
    }

    private async Task WritePageAsync(HttpContext context, ProblemDetails details)
    {
        // A page that shows only the detail must still name the cause.
        if (errors is not null)
        {
            details.Title = ReasonPhrases.GetReasonPhrase(status);
            details.Detail = string.Join(' ', errors.SelectMany(static field => field.Value).Take(MessagesInDetail));
        }

        if (context.Features.Get<IErrorPages>() is { } pages && await pages.TryWriteAsync(context, details))
        {
            return;
        }

        await ResponseBody.SendAsync(context.Response, status, ResponseBody.Html, ProblemPage.Write(details));
    }

    private async Task WriteJsonAsync(HttpContext context, ProblemDetails details)
    {
        if (context.RequestServices.GetService<IProblemDetailsService>() is { } service
            && await service.TryWriteAsync(new ProblemDetailsContext { HttpContext = context, ProblemDetails = details }))
        {
            return;
        }

        var body = BodyBuffer.Rent();
        WriteJson(body, details);
        await ResponseBody.SendAsync(context.Response, status, ResponseBody.ProblemJson, body);
    }

    // Every app can refuse a request, and the serializer would add most of a megabyte to one that has no other use for it.
    private void WriteJson(BodyBuffer body, ProblemDetails details)
    {
        using var json = new Utf8JsonWriter(body);
        json.WriteStartObject();
        json.WriteString("title", details.Title);
        json.WriteNumber("status", status);
        json.WriteString("detail", details.Detail);
        if (errors is not null)
        {
            json.WriteStartObject("errors");
            foreach (var (field, messages) in errors)
            {
                json.WriteStartArray(field);
                foreach (var message in messages)
                {
                    json.WriteStringValue(message);
                }

                json.WriteEndArray();
            }

            json.WriteEndObject();
        }

        json.WriteEndObject();
    }
}
