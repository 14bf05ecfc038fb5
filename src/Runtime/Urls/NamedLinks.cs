using UrlFramework.Infrastructure;
using UrlFramework.Routing;

namespace UrlFramework.Urls;

/// <summary>Links by name, for <c>UrlFor</c> and <c>GoAction</c>. They follow the same rules as the typed helpers.</summary>
internal static class NamedLinks
{
    public static string ToRoute(Site site, RouteTable own, string routeName, object?[]? arguments)
    {
        ArgumentNullException.ThrowIfNull(routeName);
        var table = own.ByRouteName.Contains(routeName) ? own : Array.Find(site.Mounts, mount => mount.Table.ByRouteName.Contains(routeName))?.Table;
        return To(table?.ByRouteName[routeName] ?? throw new ArgumentException($"No route is named '{routeName}'.", nameof(routeName)), arguments);
    }

    public static string ToAction(ControllerEntry controller, string actionName, object?[]? arguments)
    {
        ArgumentNullException.ThrowIfNull(actionName);
        var actions = controller.Actions.FindAll(action => action.Name.Equals(actionName, StringComparison.OrdinalIgnoreCase));
        return actions.Count > 0 ? To(actions, arguments) : throw new ArgumentException($"{controller.TypeName} has no action named '{actionName}'.", nameof(actionName));
    }

    // Overloads share a name; the first that takes the arguments is meant.
    private static string To(IEnumerable<ActionEntry> overloads, object?[]? arguments)
    {
        // A lone null is passed as the array itself, and so is a lone array of a reference type.
        arguments = arguments is null ? [null] : arguments.GetType() == typeof(object[]) ? arguments : [arguments];
        ArgumentException? first = null;
        foreach (var action in overloads)
        {
            try
            {
                if (Values(action.Parameters, arguments) is { } values)
                {
                    return action.Link.To(values);
                }
            }
            catch (ArgumentException exception)
            {
                first ??= exception;
            }
        }

        var nearest = overloads.First();
        throw first ?? new ArgumentException($"{nearest.DisplayName} takes {nearest.Parameters.Length} link arguments, and {arguments.Length} were given.", nameof(arguments));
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
