using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Emit;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Finds the helper call that a hard-coded URL stands for. When in doubt it finds none.</summary>
internal static class HelperSuggestion
{
    /// <summary>The call as it follows the name of the helper class, such as <c>Cart.Edit(5)</c>.</summary>
    public static string? For(AnalyzedProject project, string url, CancellationToken cancellation)
    {
        if (Segments(url) is not { } path || project.Controller(ControllerAt(project, path), cancellation) is not { } controller)
        {
            return null;
        }

        var routes = controller.Model.Actions.SelectMany(static action => action.Routes, static (action, route) => (action, route));
        var (action, route) = Best(routes, path);
        if (action?.Helper is not { } helper
            || action.Routes.Any(static other => other.Fixed.Count > 0)
            || HelperArguments.Of(route, action.LinkParameters, path) is not { } arguments)
        {
            return null;
        }

        string[] names = [.. controller.Model.HelperPath, helper.Name];
        return $"{string.Join(".", names.Select(CSharp.Identifier))}({string.Join(", ", arguments)})";
    }

    /// <summary>The decoded segments of a path from the app's root; null for any other URL.</summary>
    private static string[]? Segments(string url)
    {
        var path = url is ['~', '/', ..] ? url.Substring(1) : url;
        if (path == "/")
        {
            return [];
        }

        if (path is not ['/', not '/', ..] || path.IndexOfAny(['?', '#', '\\']) >= 0)
        {
            return null;
        }

        return [.. Naming.WithoutSuffix(path.Substring(1), "/").Split('/').Select(Uri.UnescapeDataString)];
    }

    /// <summary>The project's controller that the tables give the path to.</summary>
    private static INamedTypeSymbol? ControllerAt(AnalyzedProject project, string[] path)
    {
        var mapped = project.Published.OfLibraries.Where(static entry => entry.IsMapped).Select(static entry => entry.Action);
        var routes = project.Published.Own.Concat(mapped)
            .SelectMany(static action => action.Routes, static (action, route) => (action, route));
        var name = Best(routes, path).Action?.Controller;
        return name is null ? null : TypeNamed(project.Compilation.Assembly, name);
    }

    private static INamedTypeSymbol? TypeNamed(IAssemblySymbol assembly, string fullName)
    {
        IEnumerable<INamespaceOrTypeSymbol> found = [assembly.GlobalNamespace];
        foreach (var part in fullName.Split('.'))
        {
            found = found.SelectMany(container => container.GetMembers(part)).OfType<INamespaceOrTypeSymbol>();
        }

        return found.OfType<INamedTypeSymbol>().FirstOrDefault(static type => type.Arity == 0);
    }

    /// <summary>The route that a GET of the path would reach, by the platform's rules of precedence.</summary>
    private static (T? Action, RouteModel Route) Best<T>(IEnumerable<(T Action, RouteModel Route)> routes, string[] path) => routes
        .Where(entry => MayMatch(entry.Route, path) && (entry.Route.Methods.Count == 0 || entry.Route.Methods.Contains("GET")))
        .OrderBy(static entry => entry.Route.Order)
        .ThenBy(static entry => string.Concat(entry.Route.Segments.Select(static segment => segment.Precedence)), StringComparer.Ordinal)
        .ThenBy(static entry => entry.Route.Methods.Count == 0)
        .FirstOrDefault();

    private static bool MayMatch(RouteModel route, string[] path)
    {
        if (path.Length > route.Segments.Count && route.Segments is not [.., { Parameter.IsCatchAll: true }])
        {
            return false;
        }

        for (var i = 0; i < route.Segments.Count; i++)
        {
            var matches = i < path.Length ? MayMatch(route.Segments[i], path[i]) : MayBeLeftOut(route.Segments[i]);
            if (!matches)
            {
                return false;
            }
        }

        return true;
    }

    private static bool MayMatch(Segment segment, string text)
    {
        if (segment.Literal is { } literal)
        {
            return literal.Equals(text, StringComparison.OrdinalIgnoreCase);
        }

        return text.Length > 0 && (segment.Parameter?.IsCatchAll == true || SegmentSet.Matches(SegmentSet.Forms(segment), text) != false);
    }

    private static bool MayBeLeftOut(Segment segment) =>
        segment.Parameter is { IsOptional: true } or { IsCatchAll: true } or { Default: not null };
}
