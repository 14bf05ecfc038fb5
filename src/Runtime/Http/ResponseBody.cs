using System.IO.Pipelines;
using System.Text;
using Microsoft.Net.Http.Headers;
using UrlFramework.Values;

namespace UrlFramework.Http;

/// <summary>Sends a body with its status, its type and, if it is finished, its length.</summary>
internal static class ResponseBody
{
    public const string Html = "text/html; charset=utf-8";
    public const string Json = "application/json; charset=utf-8";
    public const string ProblemJson = "application/problem+json";
    public const string Yaml = "application/yaml; charset=utf-8";
    public const string Text = "text/plain; charset=utf-8";

    public static bool IsForbidden(int status) =>
        status is StatusCodes.Status204NoContent or StatusCodes.Status205ResetContent or StatusCodes.Status304NotModified;

    /// <summary>
    /// Sends UTF-8 and disposes its buffer. A content type that the action or a template has set wins over the one given.
    /// </summary>
    public static Task SendAsync(HttpResponse response, int status, string contentType, BodyBuffer body)
    {
        var headers = response.Headers;
        return ChosenType.Of(response, headers) is { } chosen
            ? SendAsChosenAsync(response, status, chosen, body)
            : WriteAsync(response, headers, status, contentType, body);
    }

    /// <summary>
    /// Sends text in the charset that its content type names, else in UTF-8. With no type given, the action's own is used.
    /// </summary>
    public static Task SendAsync(HttpResponse response, int status, string? contentType, string text)
    {
        var (label, encoding) = (Text, Encoding.UTF8);
        if (contentType is not null)
        {
            var named = EncodingOf(contentType);
            (label, encoding) = (named is null ? WithUtf8(contentType) : contentType, named ?? Encoding.UTF8);
        }
        else if (ChosenType.Of(response, response.Headers) is { } chosen)
        {
            (label, encoding) = Complete(chosen);
        }

        var body = BodyBuffer.Rent();
        encoding.GetBytes(text, body);
        return WriteAsync(response, response.Headers, status, label, body);
    }

    /// <summary>Whether UTF-8 can be sent as it is, because the action has chosen no other charset.</summary>
    public static bool StaysUtf8(HttpResponse response) =>
        ChosenType.Of(response, response.Headers) is not { } chosen || Complete(chosen).Encoding.CodePage == Encoding.UTF8.CodePage;

    /// <summary>Sets the status and the headers for JSON whose length is not known.</summary>
    public static void BeginJson(HttpResponse response, int status)
    {
        var headers = response.Headers;
        response.StatusCode = status;
        headers.ContentType = ChosenType.Of(response, headers) is { } chosen ? Complete(chosen).Label : Json;
        headers.ContentLength = null;
        CacheRule.Settle(response.HttpContext, headers);
    }

    private static Task SendAsChosenAsync(HttpResponse response, int status, string chosen, BodyBuffer body)
    {
        var (label, encoding) = Complete(chosen);
        if (encoding.CodePage == Encoding.UTF8.CodePage)
        {
            return WriteAsync(response, response.Headers, status, label, body);
        }

        var text = Encoding.UTF8.GetString(body.Written.Span);
        body.Dispose();
        return SendAsync(response, status, label, text);
    }

    // A client takes text that names no charset for Latin-1. Other types, such as XML, say their own.
    private static (string Label, Encoding Encoding) Complete(string chosen)
    {
        if (EncodingOf(chosen) is { } encoding)
        {
            return (chosen, encoding);
        }

        var isText = chosen.StartsWith("text/", StringComparison.OrdinalIgnoreCase);
        return (isText ? WithUtf8(chosen) : chosen, Encoding.UTF8);
    }

    private static string WithUtf8(string contentType) => contentType + "; charset=utf-8";

    /// <summary>The encoding that a content type names; null if it names none.</summary>
    private static Encoding? EncodingOf(string contentType)
    {
        var type = MediaTypeHeaderValue.Parse(contentType);
        if (!type.Charset.HasValue)
        {
            return null;
        }

        type.Charset = HeaderUtilities.RemoveQuotes(type.Charset);
        return type.Encoding ?? throw new ArgumentException($"The charset of '{contentType}' is not available.", nameof(contentType));
    }

    private static Task WriteAsync(HttpResponse response, IHeaderDictionary headers, int status, string contentType, BodyBuffer body)
    {
        var bytes = body.Written;
        response.StatusCode = status;
        headers.ContentType = contentType;
        headers.ContentLength = bytes.Length;
        CacheRule.Settle(response.HttpContext, headers);

        var sending = response.BodyWriter.WriteAsync(bytes);
        if (!sending.IsCompletedSuccessfully)
        {
            return FinishAsync(sending, body);
        }

        _ = sending.Result;
        body.Dispose();
        return Task.CompletedTask;
    }

    private static async Task FinishAsync(ValueTask<FlushResult> sending, BodyBuffer body)
    {
        using (body)
        {
            await sending;
        }
    }
}
