namespace Pipeline.Tests;

/// <summary>A response that has been read to its end.</summary>
public sealed record Answer(int Status, string Body, ILookup<string, string> Headers)
{
    public string? MediaType => this["Content-Type"]?.Split(';')[0];

    /// <summary>The body without line ends, which templates have wherever their files do.</summary>
    public string Html => Body.ReplaceLineEndings("");

    /// <summary>The message of the exception that left the endpoint, if one did.</summary>
    public string? Escaped => this["X-Escaped"] is { } message ? Uri.UnescapeDataString(message) : null;

    /// <summary>A request header that returns the cookies which this response set.</summary>
    public string Cookies => "Cookie: " + string.Join("; ", Headers["Set-Cookie"].Select(cookie => cookie.Split(';')[0]));

    public string? this[string header] => Headers.Contains(header) ? string.Join(", ", Headers[header]) : null;

    public static async Task<Answer> ReadAsync(Task<HttpResponseMessage> sending)
    {
        using var response = await sending;
        var headers = response.Headers.NonValidated.Concat(response.Content.Headers.NonValidated)
            .SelectMany(header => header.Value.Select(value => (header.Key, Value: value)))
            .ToLookup(header => header.Key, header => header.Value, StringComparer.OrdinalIgnoreCase);
        return new Answer((int)response.StatusCode, await response.Content.ReadAsStringAsync(), headers);
    }
}
