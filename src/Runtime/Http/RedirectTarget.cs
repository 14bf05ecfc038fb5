using System.Diagnostics.CodeAnalysis;
using System.Text;
using Microsoft.AspNetCore.Http.Features;
using UrlFramework.Values;

namespace UrlFramework.Http;

/// <summary>Judges and encodes the targets of redirects.</summary>
internal static class RedirectTarget
{
    /// <summary>Whether a URL is a path on this site. Browsers take a backslash for a slash, and drop tabs and line ends.</summary>
    public static bool IsLocal([NotNullWhen(true)] string? url)
    {
        var path = url is ['~', '/', ..] ? url.AsSpan(1) : url;
        return path is ['/'] or ['/', not ('/' or '\\'), ..] && !path.ContainsAnyInRange('\0', '\x1F') && !path.Contains('\x7F');
    }

    /// <summary>
    /// The path and query as the client sent them, which alone tell <c>%2F</c> from <c>%252F</c>; null if middleware changed them.
    /// </summary>
    public static string? AsSent(HttpContext context)
    {
        var (sent, request) = (context.Features.Get<IHttpRequestFeature>()?.RawTarget, context.Request);
        if (!IsLocal(sent))
        {
            return null;
        }

        var path = sent.Split('?', 2)[0];
        return PathString.FromUriComponent(path) == request.PathBase + request.Path ? path + request.QueryString : null;
    }

    /// <summary>A <c>Location</c> value. Whatever is not visible ASCII is percent-encoded, so no text can end the header.</summary>
    public static string ToHeader(string url, HttpRequest request)
    {
        if (url is ['~', '/', ..])
        {
            url = UrlText.Base(request.PathBase) + url[1..];
        }

        if (!url.AsSpan().ContainsAnyExceptInRange('!', '~'))
        {
            return url;
        }

        var header = new StringBuilder(url.Length + 16);
        foreach (var rune in url.EnumerateRunes())
        {
            header.Append(rune.Value is >= '!' and <= '~' ? rune.ToString() : Uri.EscapeDataString(rune.ToString()));
        }

        return header.ToString();
    }
}
