using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Emit;

/// <summary>
/// Hands the route list to the build targets <c>Routes</c> and <c>UpdateRoutes</c>. A generator can write only C#, so it is
/// comments.
/// </summary>
internal static class RouteListEmitter
{
    public static string Emit(EquatableArray<ListedRoute> routes) => new CodeWriter()
        .Lines(TableLines(routes).Select(static line => "// table: " + line))
        .Lines(FileLines(routes).Select(static line => "// file: " + line))
        .ToString();

    private static IEnumerable<string> FileLines(IEnumerable<ListedRoute> routes) =>
    [
        $"{RouteFile.HeaderStart}{RouteFile.Version}",
        $"# Each line is a pattern, its methods and its guards. To update: {RouteFile.UpdateCommand}",
        .. routes.Select(static route => route.Line).Distinct().OrderBy(static line => line, StringComparer.Ordinal),
    ];

    private static IEnumerable<string> TableLines(IEnumerable<ListedRoute> routes) => TextLines.Aligned(
    [
        ["Methods", "Pattern", "Name", "Action", "Template", "Guards"],
        .. routes.OrderBy(static route => route.Line, StringComparer.Ordinal).Select(route => Cells(route, routes)),
    ]);

    private static string[] Cells(ListedRoute route, IEnumerable<ListedRoute> all)
    {
        var action = route.Action;
        return [route.Route.MethodsText, route.Pattern, action.RouteName, action.DisplayName, Templates(action, all), route.Guards];
    }

    private static string Templates(PublishedAction action, IEnumerable<ListedRoute> all)
    {
        bool Lends(PublishedAction other) =>
            other.Controller == action.Controller && other.Template.Length > 0 && TemplateNames.Lends(other.Name, action.Name);

        var mayBorrow = action is { Borrows: true, Template.Length: > 0 };
        var lender = mayBorrow ? all.Select(static each => each.Action).FirstOrDefault(Lends) : null;
        return lender is null ? action.Template : $"{action.Template} or {lender.Template}";
    }
}
