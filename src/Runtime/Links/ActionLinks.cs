using UrlFramework.Infrastructure;
using UrlFramework.Table;

namespace UrlFramework.Links;

/// <summary>
/// Links by name from one action, for <c>UrlFor</c> and <c>GoAction</c>. They follow the same rules as the typed helpers.
/// </summary>
internal sealed class ActionLinks(LinkMount mount, ActionEntry action)
{
    public ActionEntry Action { get; } = action;

    /// <summary>Puts a request's scheme and host before a link.</summary>
    public static string Absolute(HttpRequest request, string link)
    {
        ArgumentNullException.ThrowIfNull(link);
        return link.StartsWith('/') ? $"{request.Scheme}://{request.Host.ToUriComponent()}{link}" : link;
    }

    /// <summary>The link to a route of one table, or else of the first mounted one that has the name.</summary>
    public static string ToRoute(LinkSite site, LinkTable? own, string routeName, object?[]? arguments)
    {
        ArgumentNullException.ThrowIfNull(routeName);
        var tables = site.Mounts.Select(static mount => mount.Table).Prepend(own);
        var table = tables.FirstOrDefault(table => table?.Published.ByRouteName.Contains(routeName) == true)
            ?? throw new ArgumentException($"No route is named '{routeName}'.", nameof(routeName));
        return To(table, table.Published.ByRouteName[routeName], arguments);
    }

    public string ToRoute(string routeName, object?[]? arguments) => ToRoute(mount.Site, mount.Table, routeName, arguments);

    public string ToAction(string actionName, object?[]? arguments)
    {
        ArgumentNullException.ThrowIfNull(actionName);
        var controller = Action.Controller;
        var overloads = controller.Actions.Where(other => other.Name.Equals(actionName, StringComparison.OrdinalIgnoreCase)).ToList();
        return overloads.Count > 0
            ? To(mount.Table, overloads, arguments)
            : throw new ArgumentException($"{controller.TypeName} has no action named '{actionName}'.", nameof(actionName));
    }

    // Overloads share a name; the first that takes the arguments is meant.
    private static string To(LinkTable table, IEnumerable<ActionEntry> overloads, object?[]? arguments)
    {
        // A lone null is passed as the array itself, and so is a lone array of a reference type.
        var given = arguments?.GetType() == typeof(object[]) ? arguments : [arguments];
        ArgumentException? first = null;
        foreach (var link in overloads.Select(table.To))
        {
            try
            {
                if (Values(link.Parameters, given) is { } values)
                {
                    return link.To(values);
                }
            }
            catch (ArgumentException exception)
            {
                first ??= exception;
            }
        }

        var nearest = overloads.First();
        throw first ?? new ArgumentException(
            $"{nearest.DisplayName} takes {nearest.Parameters.Count} link arguments, and {given.Length} were given.", nameof(arguments));
    }

    private static LinkValue[]? Values(LinkParameter[] parameters, object?[] arguments)
    {
        if (arguments.Length > parameters.Length)
        {
            if (parameters is not [.., { IsList: true }])
            {
                return null;
            }

            var last = parameters.Length - 1;
            arguments = [.. arguments[..last], arguments[last..]];
        }

        return [.. parameters.Select((parameter, i) => i < arguments.Length ? LinkValue.Of(arguments[i]) : parameter.Default)];
    }
}
