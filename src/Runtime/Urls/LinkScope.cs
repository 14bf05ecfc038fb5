using System.Globalization;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using UrlFramework.Infrastructure;
using UrlFramework.Routing;
using UrlFramework.Urls;

namespace UrlFramework;

/// <summary>
/// Makes the helpers in <c>Routes</c> start their links with a path base and mount prefixes, until it is disposed. Actions,
/// filters and templates are in one already. It flows with the async context, so concurrent requests do not mix.
/// </summary>
public sealed class LinkScope : IDisposable
{
    private static readonly AsyncLocal<LinkScope?> s_current = new();
    private static bool s_everUsed;

    private readonly Site _site;
    private readonly string _start;
    private readonly Mount? _mount;
    private readonly RouteValueDictionary? _values;
    private readonly LinkScope? _outer;

    private LinkScope(Site site, string start, Mount? mount, HttpContext? context)
    {
        _site = site;
        _start = start;
        _mount = mount;

        // A copy, because work that a request started may outlive its context.
        _values = context is not null && Array.Exists(site.Mounts, static other => other.Prefix?.Parameters.Count > 0) ? new(context.Request.RouteValues) : null;
        s_everUsed = true;
        _outer = s_current.Value;
        s_current.Value = this;
    }

    /// <summary>The scope in force. A process that has never begun one does not even read the async context.</summary>
    internal static LinkScope? Current => s_everUsed ? s_current.Value : null;

    /// <summary>Makes links right for a request that something else serves: middleware, an MVC view, a Minimal API.</summary>
    /// <param name="context">The request's context.</param>
    public static LinkScope Begin(HttpContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        var mount = context.GetEndpoint() is { } endpoint ? ActionEndpoint.Of(endpoint)?.Mount : null;
        return new LinkScope(SiteOf(context.RequestServices), UrlText.Base(context.Request.PathBase), mount, context);
    }

    /// <summary>Makes links right outside a request, in a job or an email. The app must have started.</summary>
    /// <param name="services">The app's services, which know its mounts.</param>
    /// <param name="baseUrl">Where the app is served, such as <c>https://shop.example/base</c>. An absolute URL gives absolute links.</param>
    public static LinkScope Begin(IServiceProvider services, Uri? baseUrl = null)
    {
        var start = baseUrl is null ? ""
            : baseUrl.IsAbsoluteUri ? baseUrl.GetLeftPart(UriPartial.Path).TrimEnd('/')
            : UrlText.Base(new PathString("/" + baseUrl.OriginalString));
        return new LinkScope(SiteOf(services), start, null, null);
    }

    /// <summary>Ends the scope.</summary>
    public void Dispose()
    {
        if (s_current.Value == this)
        {
            s_current.Value = _outer;
        }
    }

    internal static void Enter(HttpContext context, Mount mount) => _ = new LinkScope(mount.Site, UrlText.Base(context.Request.PathBase), mount, context);

    /// <summary>Where a table's links start: in the current mount if it is of that table, else in the first.</summary>
    internal LinkPlace Place(RouteTable table)
    {
        var mount = _mount?.Table == table ? _mount : null;
        for (var i = 0; mount is null && i < _site.Mounts.Length; i++)
        {
            mount = _site.Mounts[i].Table == table ? _site.Mounts[i] : null;
        }

        if (mount?.Prefix is not { } prefix)
        {
            return new LinkPlace(_start, mount);
        }

        return new LinkPlace(_start + (prefix.Parameters.Count == 0 ? mount.PrefixText ??= Write(mount) : Write(mount)), mount);
    }

    private static Site SiteOf(IServiceProvider services)
    {
        var site = services.GetService<Site>() ?? throw new InvalidOperationException("LinkScope needs builder.Services.AddUrlFramework().");
        site.ResolvePrefixes();
        return site;
    }

    private string Write(Mount mount) =>
        string.Concat(mount.Prefix!.PathSegments.Select(segment => "/" + string.Concat(segment.Parts.Select(part => Write(part, mount)))));

    private string Write(RoutePatternPart part, Mount mount) => part switch
    {
        RoutePatternLiteralPart literal => UrlText.EscapeLiteral(literal.Content),
        RoutePatternParameterPart parameter when Convert.ToString(_values?[parameter.Name] ?? parameter.Default, CultureInfo.InvariantCulture) is { Length: > 0 } value =>
            UrlText.Escape(value),
        RoutePatternParameterPart parameter => throw new InvalidOperationException(
            $"{mount.Table.Name} is mounted under '{mount.Prefix!.RawText}', and this request has no route value '{parameter.Name}' to fill that in."),
        _ => ((RoutePatternSeparatorPart)part).Content,
    };
}
