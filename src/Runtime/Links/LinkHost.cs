namespace UrlFramework.Links;

/// <summary>The scheme and host that a request came to, or that a base URL names.</summary>
internal sealed record LinkOrigin(string Scheme, HostString Host)
{
    /// <summary>The port that routing compares, whether or not it is written.</summary>
    public int Port => Host.Port ?? (Scheme.Equals(Uri.UriSchemeHttps, StringComparison.OrdinalIgnoreCase) ? 443 : 80);
}

/// <summary>One of the hosts that an action's <c>[Host]</c> lists.</summary>
internal sealed class LinkHost(string pattern)
{
    private readonly string _name = pattern.Split(':')[0];

    // Null for any port, which is also written as '*'.
    private readonly int? _port = new HostString(pattern).Port;

    /// <summary>Whether a link can name it, as it cannot a wildcard.</summary>
    public bool IsNamed => _name.Length > 0 && !_name.Contains('*');

    public static LinkHost[] Of(string[] patterns) => Array.ConvertAll(patterns, static pattern => new LinkHost(pattern));

    /// <summary>The scheme and host that a link must start with to reach one of these; null if a path is all that it can be.</summary>
    public static string? Reach(LinkHost[] hosts, LinkOrigin from)
    {
        LinkHost? named = null;
        foreach (var host in hosts)
        {
            if (host.Takes(from))
            {
                return null;
            }

            named ??= host.IsNamed ? host : null;
        }

        return named?.OriginFrom(from);
    }

    private bool Takes(LinkOrigin origin)
    {
        var name = origin.Host.Host.AsSpan();
        var takesName = _name switch
        {
            "*" => true,
            ['*', '.', ..] => name.EndsWith(_name.AsSpan(1), StringComparison.OrdinalIgnoreCase),
            _ => name.Equals(_name, StringComparison.OrdinalIgnoreCase),
        };
        return takesName && (_port is null || _port == origin.Port);
    }

    private string OriginFrom(LinkOrigin from)
    {
        var host = (_port ?? from.Host.Port) is { } port and > 0 ? new HostString(_name, port) : new HostString(_name);
        return $"{from.Scheme}://{host.ToUriComponent()}";
    }
}
