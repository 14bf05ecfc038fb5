using System.Globalization;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Checks;

/// <summary>Holds the routes against the project's <c>routes.txt</c>.</summary>
internal static class RouteFileCheck
{
    public static List<Fault> Run(IReadOnlyList<ListedRoute> routes, RouteFile file)
    {
        var (header, top) = file.Lines[0];
        if (CheckHeader(header, top) is { } unreadable)
        {
            return [unreadable];
        }

        HashSet<string> listed = [.. file.Lines.Select(static line => line.Text)];
        HashSet<string> published = [.. routes.Select(static route => route.Line)];
        var gone = file.Lines.Where(line => line.Text is [not '#', ..] && !published.Contains(line.Text)).ToList();
        var goneByPattern = gone.ToLookup(static line => line.Text.Split(["  "], StringSplitOptions.None)[0]);

        List<Fault> faults = [];
        HashSet<Place> explained = [];
        foreach (var route in routes.Where(route => listed.Add(route.Line)))
        {
            // Of the lines with its pattern, one that also has its methods is the likeliest to be its former self.
            var before = goneByPattern[route.Pattern]
                .OrderByDescending(line => line.Text.Contains($"  {route.Route.MethodsText}  "))
                .FirstOrDefault(line => explained.Add(line.Place));
            faults.Add(before.Text is null
                ? new Fault(ProjectCause.RouteAdded, route.Place ?? top, route.Line)
                : new Fault(ProjectCause.RouteChanged, route.Place ?? top, before.Text, route.Line));
        }

        var removed = gone.Where(line => !explained.Contains(line.Place));
        return [.. faults, .. removed.Select(static line => new Fault(ProjectCause.RouteRemoved, line.Place, line.Text))];
    }

    private static Fault? CheckHeader(string header, Place place)
    {
        var number = header.StartsWith(RouteFile.HeaderStart, StringComparison.Ordinal)
            ? header.Substring(RouteFile.HeaderStart.Length)
            : "";
        if (!int.TryParse(number, NumberStyles.None, CultureInfo.InvariantCulture, out var version))
        {
            return new Fault(ProjectCause.RouteFileHeader, place, $"{RouteFile.HeaderStart}{RouteFile.Version}");
        }

        return version > RouteFile.Version ? new Fault(ProjectCause.RouteFileIsLater, place, number) : null;
    }
}
