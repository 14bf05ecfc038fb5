using Microsoft.Extensions.Logging;
using UrlFramework.Links;
using UrlFramework.Table;

namespace UrlFramework.Templates;

/// <summary>The methods that browsers lack: whether one host routes a POST as those, and which of them a URL takes.</summary>
/// <param name="links">The host's routes.</param>
/// <param name="hasOverride">Whether the app has turned the method override on.</param>
/// <param name="loggers">Where the developer is told that it has not.</param>
internal sealed partial class FormMethods(LinkSite links, bool hasOverride, ILoggerFactory? loggers)
{
    /// <summary>The name in a query of the method that a POST stands for.</summary>
    public const string Key = "_method";

    public const string TurnOn = "Set options.MethodOverride = true in AddUrlFramework.";

    private static readonly string[] s_overridden = [HttpMethods.Put, HttpMethods.Patch, HttpMethods.Delete];

    private bool _hasWarned;

    /// <summary>The routes by their first literal segment, which is null for those that start with a parameter.</summary>
    private ILookup<string?, PlacedRoute> Routes =>
        field ??= links.Placed().ToLookup(static route => Patterns.FirstLiteral(route.Pattern), StringComparer.OrdinalIgnoreCase);

    /// <summary>PUT, PATCH or DELETE for that word in any letter case; else null.</summary>
    public static string? Overridden(string? method) =>
        HttpMethods.GetCanonicalizedValue(method ?? "") is var known && s_overridden.Contains(known) ? known : null;

    /// <summary>Whether the override is on. If not, the log says so once.</summary>
    public bool CheckOverride()
    {
        if (!hasOverride && loggers is not null && !Interlocked.Exchange(ref _hasWarned, true))
        {
            LogNoOverride(loggers.CreateLogger("UrlFramework.Forms"));
        }

        return hasOverride;
    }

    /// <summary>The method for a button that posts to a path, in a form whose method is the usual one; null for a plain POST.</summary>
    public string? Choose(PathString path, string usual)
    {
        var taken = TakenAt(path);
        if (taken.Contains(usual))
        {
            return usual;
        }

        return taken.Contains(HttpMethods.Post) ? null : Array.Find(s_overridden, taken.Contains);
    }

    /// <summary>The methods other than GET and HEAD that the closest routes for a path take.</summary>
    public HashSet<string> TakenAt(PathString path)
    {
        var text = path.Value ?? "";
        List<string> segments = [.. text.Split('/', StringSplitOptions.RemoveEmptyEntries)];
        var matches = Routes[segments.FirstOrDefault() ?? ""].Concat(Routes[null])
            .Where(route => Writes(route).Any() && new Rival(route.Route, route.Pattern, 0).Takes(segments, text.EndsWith('/')))
            .ToList();
        var closest = matches.FindAll(route => !matches.Exists(other => other.Precedes(route)));
        return [.. closest.SelectMany(Writes)];
    }

    private static IEnumerable<string> Writes(PlacedRoute route) =>
        route.Route.Methods.DefaultIfEmpty(HttpMethods.Post).Where(static method => method is not ("GET" or "HEAD"));

    [LoggerMessage(Level = LogLevel.Warning, Message = "A form's method is PUT, PATCH or DELETE, which a browser cannot send. " + TurnOn)]
    private static partial void LogNoOverride(ILogger logger);
}
