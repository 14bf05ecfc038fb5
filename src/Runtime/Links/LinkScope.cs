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
    private readonly LinkMount? _mount;
    private readonly LinkScope? _outer;
    private RouteValueDictionary? _values;

    private LinkScope(LinkSite site, string start, LinkMount? mount, RouteValueDictionary? values)
    {
        _site = site;
        _start = start;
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

    /// <summary>Makes links right for a request that something else serves: middleware, an MVC view, a Minimal API.</summary>
    /// <param name="context">The request's context.</param>
    public static LinkScope Begin(HttpContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        var mount = context.GetEndpoint()?.Metadata.GetMetadata<IMountedRoute>()?.Place;
        return new LinkScope(SiteOf(context.RequestServices), UrlText.Base(context.Request.PathBase), mount, context.Request.RouteValues);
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
        return new LinkScope(site, StartOf(baseUrl), outer?._mount, outer?._values);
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

    internal static void Enter(HttpContext context, LinkMount mount) =>
        _ = new LinkScope(mount.Site, UrlText.Base(context.Request.PathBase), mount, context.Request.RouteValues);

    /// <summary>Where a table's links start: in the current mount if it is of that table, else in the first.</summary>
    internal LinkPlace Place(LinkTable table)
    {
        var mount = _mount?.Table == table ? _mount : _site.FirstMountOf(table);
        return new LinkPlace(_start, LinkPrefix.Of(mount, _values), mount);
    }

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
