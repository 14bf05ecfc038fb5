using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;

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
        .. routes.OrderBy(static route => route.Line, StringComparer.Ordinal).Select(Cells),
    ]);

    private static string[] Cells(ListedRoute route) =>
        [route.Route.MethodsText, route.Pattern, route.Action.RouteName, route.Action.DisplayName, route.Action.Template, route.Guards];
}
