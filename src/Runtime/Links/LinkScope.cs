using Microsoft.AspNetCore.Routing;
using UrlFramework.Links;
using UrlFramework.Values;

namespace UrlFramework;

/// <summary>
/// Makes the helpers in <c>Routes</c> start their links with a path base and mount prefixes, until it is disposed. Actions,
/// filters and templates are in one already. It flows with the async context, so concurrent requests do not mix.
/// </summary>
public sealed class LinkScope : IDisposable
{
    private static readonly AsyncLocal<LinkScope?> s_current = new();
    private static bool s_everUsed;

    private readonly LinkSite _site;
    private readonly string _start;
    private readonly LinkOrigin? _origin;
    private readonly LinkMount? _mount;
    private readonly LinkScope? _outer;
    private RouteValueDictionary? _values;

    private LinkScope(LinkSite site, string start, LinkOrigin? origin, LinkMount? mount, RouteValueDictionary? values)
    {
        _site = site;
        _start = start;
        _origin = origin;
        _mount = mount;

        // A copy, because work that a request started may outlive its context.
        var needsValues = values is not null && Array.Exists(site.Mounts, static other => other.Prefix?.Parameters.Count > 0);
        _values = needsValues ? new RouteValueDictionary(values) : null;
        s_everUsed = true;
        _outer = s_current.Value;
        s_current.Value = this;
    }

    /// <summary>The scope in force. A process that has never begun one does not even read the async context.</summary>
    internal static LinkScope? Current => s_everUsed ? s_current.Value : null;

    internal LinkSite Site => _site;

    /// <summary>What comes before every path: the path base, or a base URL. It has no slash at its end.</summary>
    internal string Start => _start;

    private string PathBase
    {
        get
        {
            if (_start is "" or ['/', ..])
            {
                return _start;
            }

            var path = _start.IndexOf('/', _start.IndexOf("://", StringComparison.Ordinal) + "://".Length);
            return path < 0 ? "" : _start[path..];
        }
    }

    /// <summary>Makes links right for a request that something else serves: middleware, an MVC view, a Minimal API.</summary>
    /// <param name="context">The request's context.</param>
    public static LinkScope Begin(HttpContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        var mount = context.GetEndpoint()?.Metadata.GetMetadata<IMountedRoute>()?.Place;
        return Begin(context.Request, SiteOf(context.RequestServices), mount);
    }

    /// <summary>Makes links right in a job or an email. Within another scope, it keeps that one's mount and prefix values.</summary>
    /// <param name="services">The app's services, which know its mounts.</param>
    /// <param name="baseUrl">
    /// Where the app is served, such as <c>https://shop.example/base</c>. An absolute URL gives absolute links.
    /// </param>
    /// <exception cref="InvalidOperationException">Routes are mounted on a group, and the app has not started yet.</exception>
    public static LinkScope Begin(IServiceProvider services, Uri? baseUrl = null)
    {
        ArgumentNullException.ThrowIfNull(services);

        var site = SiteOf(services);
        var outer = Current is { } current && current._site == site ? current : null;
        var origin = site.NamesHosts ? OriginOf(baseUrl) ?? outer?._origin : null;
        return new LinkScope(site, StartOf(baseUrl), origin, outer?._mount, outer?._values);
    }

    /// <summary>Gives a value to a parameter of a mount's prefix, such as <c>tenant</c> in <c>MapGroup("/t/{tenant}")</c>.</summary>
    /// <param name="name">The parameter's name.</param>
    /// <param name="value">Its text, not yet encoded. It replaces the request's own route value.</param>
    /// <returns>This scope.</returns>
    /// <exception cref="ArgumentException">The value cannot be a path segment. The scope is then ended.</exception>
    public LinkScope With(string name, string value)
    {
        if (UrlText.SegmentFault(value) is { } cause)
        {
            // The caller's using statement never gets the scope.
            Dispose();
            throw new ArgumentException($"The prefix value '{name}' {cause}.", nameof(value));
        }

        _values = new RouteValueDictionary(_values) { [name] = value };
        return this;
    }

    /// <summary>Ends the scope.</summary>
    public void Dispose()
    {
        if (s_current.Value == this)
        {
            s_current.Value = _outer;
        }
    }

    internal static void Enter(HttpContext context, LinkMount mount) => Begin(context.Request, mount.Site, mount);

    /// <summary>Where a table's links start: in the current mount if it is of that table, else in the first.</summary>
    /// <param name="table">The table.</param>
    /// <param name="hosts">The hosts that the action is limited to.</param>
    internal LinkPlace Place(LinkTable table, LinkHost[] hosts)
    {
        var mount = _mount?.Table == table ? _mount : _site.FirstMountOf(table);
        var elsewhere = _origin is null ? null : LinkHost.Reach(hosts, _origin);
        return new LinkPlace(elsewhere is null ? _start : elsewhere + PathBase, mount?.PrefixWith(_values), mount);
    }

    private static LinkScope Begin(HttpRequest request, LinkSite site, LinkMount? mount)
    {
        var origin = site.NamesHosts ? new LinkOrigin(request.Scheme, request.Host) : null;
        return new LinkScope(site, UrlText.Base(request.PathBase), origin, mount, request.RouteValues);
    }

    private static LinkOrigin? OriginOf(Uri? baseUrl) =>
        baseUrl is { IsAbsoluteUri: true, IsFile: false } ? new(baseUrl.Scheme, HostString.FromUriComponent(baseUrl.Authority)) : null;

    private static string StartOf(Uri? baseUrl)
    {
        if (baseUrl is null)
        {
            return "";
        }

        // On Unix, new Uri("/base") is a file URL.
        var isPath = !baseUrl.IsAbsoluteUri || (baseUrl.IsFile && baseUrl.OriginalString.StartsWith('/'));
        return isPath ? UrlText.Base(new PathString("/" + baseUrl.OriginalString)) : baseUrl.GetLeftPart(UriPartial.Path).TrimEnd('/');
    }

    private static LinkSite SiteOf(IServiceProvider services)
    {
        var site = services.GetService<LinkSite>()
            ?? throw new InvalidOperationException("LinkScope needs builder.Services.AddUrlFramework().");
        return site.ResolvePrefixes() ? site : throw new InvalidOperationException(
            "The prefix of a group is not known until the app has started. " +
            "Begin the LinkScope after IHostApplicationLifetime.ApplicationStarted.");
    }
}
