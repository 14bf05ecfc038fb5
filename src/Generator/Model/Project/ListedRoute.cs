using UrlFramework.Generators.Routing;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Model;

/// <summary>A route of the project or of one of its libraries.</summary>
/// <param name="Action">Its action.</param>
/// <param name="Route">The route.</param>
/// <param name="Library">Its library; null for the project's own.</param>
internal sealed record ListedRoute(PublishedAction Action, RouteModel Route, LibraryModel? Library)
{
    /// <summary>Where the route is declared; null for a library's.</summary>
    public Place? Place { get; init; }

    /// <summary>Where its action is declared; null for a library's.</summary>
    public Place? ActionPlace { get; init; }

    /// <summary>Whether <c>MapUrlFramework()</c> maps it.</summary>
    public bool IsMapped => Library is not { IsExcluded: true };

    /// <summary>Its pattern. The prefix of a library that the app mounts itself is known only at run time, so its name stands in.</summary>
    public string Pattern => TextLines.OneLine(IsMapped ? Route.Pattern : $"[{Library!.Name}]{Route.Pattern}");

    public string Guards => Action.Guards.Length == 0 ? "public" : TextLines.OneLine(Action.Guards);

    /// <summary>Its line in <c>routes.txt</c>. Columns are not aligned, so that one change is one line of a diff.</summary>
    public string Line => $"{Pattern}  {Route.MethodsText}  {Guards}";

    public static IEnumerable<ListedRoute> Of(LibraryModel library) => library.Tables
        .SelectMany(PublishedAction.Read)
        .SelectMany(action => action.Routes.Select(route => new ListedRoute(action, route, library)));

    public static IEnumerable<ListedRoute> Of(DeclaredController controller)
    {
        for (var i = 0; i < controller.Actions.Count; i++)
        {
            var (action, places) = (Published(controller.Model, controller.Model.Actions[i]), controller.Actions[i]);
            for (var n = 0; n < action.Routes.Count; n++)
            {
                yield return new ListedRoute(action, action.Routes[n], null) { Place = places.Routes[n], ActionPlace = places.Action };
            }
        }
    }

    private static PublishedAction Published(ControllerModel controller, ActionModel action) => new()
    {
        Controller = controller.FullName,
        MethodName = action.MethodName,
        Name = action.Name,
        RouteName = action.RouteName,
        Template = action.Flags.Contains(TableFlags.Page) ? action.Template : "",
        Borrows = action.Flags.Contains(TableFlags.Borrows),
        Guards = string.Join(" ", action.Guards),
        Selectors = [.. action.Selectors],
        Routes = [.. action.Routes],
    };
}
