using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Emit;

/// <summary>A route of the project or of one of its libraries.</summary>
/// <param name="Action">Its action.</param>
/// <param name="Route">The route.</param>
/// <param name="Library">Its library; null for the project's own.</param>
internal sealed record ListedRoute(PublishedAction Action, RouteModel Route, LibraryModel? Library)
{
    /// <summary>Its pattern. The prefix of a library that the app mounts itself is known only at run time, so its name stands in.</summary>
    public string Pattern => CSharp.OneLine(Library is { IsExcluded: true } ? $"[{Library.Name}]{Route.Pattern}" : Route.Pattern);

    public string Guards => Action.Guards.Length == 0 ? "public" : CSharp.OneLine(Action.Guards);

    /// <summary>Its line in <c>routes.txt</c>. Columns are not aligned, so that one change is one line of a diff.</summary>
    public string Line => $"{Pattern}  {Route.MethodsText}  {Guards}";
}

/// <summary>Every route that a project publishes, from the tables that its endpoints are made from.</summary>
internal static class RouteList
{
    public const string FileName = "routes.txt";
    public const int FileVersion = 1;
    public const string HeaderStart = "# UrlFramework routes, format ";
    public const string UpdateCommand = "dotnet build -t:UpdateRoutes";

    public static IEnumerable<ListedRoute> Of(IEnumerable<PublishedAction> actions, LibraryModel? library) =>
        actions.SelectMany(action => action.Routes.Select(route => new ListedRoute(action, route, library)));

    public static IEnumerable<ListedRoute> OfLibraries(ProjectModel project) =>
        project.Libraries.SelectMany(static library => Of(library.Tables.SelectMany(PublishedAction.Read), library));

    public static IEnumerable<string> FileLines(IEnumerable<ListedRoute> routes) =>
    [
        $"{HeaderStart}{FileVersion}",
        $"# Each line is a pattern, its methods and its guards. To update: {UpdateCommand}",
        .. routes.Select(static route => route.Line).Distinct().OrderBy(static line => line, StringComparer.Ordinal),
    ];

    public static IEnumerable<string> TableLines(IEnumerable<ListedRoute> routes)
    {
        List<string[]> rows =
        [
            ["Methods", "Pattern", "Name", "Action", "Template", "Guards"],
            .. routes.OrderBy(static route => route.Line, StringComparer.Ordinal).Select(static route => new[]
            {
                route.Route.MethodsText, route.Pattern, CSharp.OneLine(route.Action.RouteName), route.Action.DisplayName, CSharp.OneLine(route.Action.Template), route.Guards,
            }),
        ];
        var widths = rows[0].Select((_, column) => rows.Max(row => row[column].Length)).ToArray();
        return rows.Select(row => string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd());
    }
}
