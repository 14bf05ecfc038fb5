using Microsoft.Net.Http.Headers;

namespace UrlFramework.Binding;

/// <summary>The kinds of body that binding reads.</summary>
[Flags]
internal enum BodyKinds
{
    None = 0,
    UrlEncoded = 1,
    Multipart = 2,
    Json = 4,
    Form = UrlEncoded | Multipart,
    Any = Form | Json,
}

/// <summary>A <c>Content-Type</c> header.</summary>
/// <param name="Kind">The kind of body that it announces.</param>
/// <param name="MediaType">Its media type; null if it cannot be read.</param>
/// <param name="Charset">The charset that it declares.</param>
internal readonly record struct ContentType(BodyKinds Kind, string? MediaType, string? Charset = null)
{
    public const string UrlEncoded = "application/x-www-form-urlencoded";

    private const string Json = "application/json";

    public static ContentType Parse(string? header) => header switch
    {
        null => default,

        // The headers that clients usually send skip the parser and the objects that it makes.
        Json or "application/json; charset=utf-8" => new(BodyKinds.Json, Json),
        UrlEncoded or "application/x-www-form-urlencoded; charset=UTF-8" => new(BodyKinds.UrlEncoded, UrlEncoded),
        _ when MediaTypeHeaderValue.TryParse(header, out var type) =>
            new(KindOf(type), type.MediaType.Value, HeaderUtilities.RemoveQuotes(type.Charset).Value),
        _ => default,
    };

    private static BodyKinds KindOf(MediaTypeHeaderValue type) => type.MediaType.Value!.ToLowerInvariant() switch
    {
        UrlEncoded => BodyKinds.UrlEncoded,
        "multipart/form-data" => BodyKinds.Multipart,
        Json or "text/json" => BodyKinds.Json,
        var other => other.EndsWith("+json", StringComparison.Ordinal) ? BodyKinds.Json : BodyKinds.None,
    };
}
