using System.IO.Pipelines;
using System.Text;
using Microsoft.Net.Http.Headers;
using UrlFramework.Values;

namespace UrlFramework.Http;

/// <summary>Sends a finished body with its status, type and length.</summary>
internal static class ResponseBody
{
    public const string Html = "text/html; charset=utf-8";
    public const string Json = "application/json; charset=utf-8";
    public const string ProblemJson = "application/problem+json";
    public const string Yaml = "application/yaml; charset=utf-8";
    public const string Text = "text/plain; charset=utf-8";

    public static bool IsForbidden(int status) =>
        status is StatusCodes.Status204NoContent or StatusCodes.Status205ResetContent or StatusCodes.Status304NotModified;

    /// <summary>Sends the buffer and disposes it.</summary>
    public static Task SendAsync(HttpResponse response, int status, string contentType, BodyBuffer body)
    {
        response.StatusCode = status;
        var (headers, bytes) = (response.Headers, body.Written);
        headers.ContentType = contentType;
        headers.ContentLength = bytes.Length;
        var sending = response.BodyWriter.WriteAsync(bytes);
        if (!sending.IsCompletedSuccessfully)
        {
            return FinishAsync(sending, body);
        }

        _ = sending.Result;
        body.Dispose();
        return Task.CompletedTask;
    }

    /// <summary>Sends text in the charset that its content type names, else in UTF-8.</summary>
    public static Task SendAsync(HttpResponse response, int status, string? contentType, string text)
    {
        var encoding = Encoding.UTF8;
        if (contentType is not null)
        {
            var type = MediaTypeHeaderValue.Parse(contentType);
            if (type.Charset.HasValue)
            {
                type.Charset = HeaderUtilities.RemoveQuotes(type.Charset);
                encoding = type.Encoding ?? throw new ArgumentException($"The charset of '{contentType}' is not available.", nameof(contentType));
            }
            else
            {
                contentType += "; charset=utf-8";
            }
        }

        var body = BodyBuffer.Rent();
        encoding.GetBytes(text, body);
        return SendAsync(response, status, contentType ?? Text, body);
    }

    private static async Task FinishAsync(ValueTask<FlushResult> sending, BodyBuffer body)
    {
        using (body)
        {
            await sending;
        }
    }
}
