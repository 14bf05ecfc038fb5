using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Checks;

/// <summary>Takes back the HEAD that GET implies, wherever another of the project's actions answers HEAD there.</summary>
internal static class ExplicitHeads
{
    public static List<DeclaredController> Settle(List<DeclaredController> controllers)
    {
        var heads = controllers.Where(HasExplicitHead).SelectMany(ListedRoute.Of)
            .Where(static route => IsExplicitHead(route.Route))
            .ToLookup(static head => RouteOverlap.Bucket(head.Route));
        return heads.Count == 0 ? controllers : controllers.ConvertAll(controller => Settle(controller, heads));
    }

    private static bool IsExplicitHead(RouteModel route) => !route.HasImpliedHead && route.Methods.Contains("HEAD");

    private static bool HasExplicitHead(DeclaredController controller) =>
        controller.Model.Actions.Any(static action => action.Routes.Any(IsExplicitHead));

    private static DeclaredController Settle(DeclaredController controller, ILookup<string, ListedRoute> heads)
    {
        bool IsAnswered(ListedRoute route) =>
            heads[RouteOverlap.Bucket(route.Route)].Any(head => RouteClashes.Between(head, route) is { IsCertain: true });

        var yielding = ListedRoute.Of(controller).Where(route => route.Route.HasImpliedHead && IsAnswered(route)).ToList();
        if (yielding.Count == 0)
        {
            return controller;
        }

        RouteModel Settled(RouteModel route) =>
            yielding.Exists(listed => ReferenceEquals(listed.Route, route)) ? route.WithoutImpliedHead() : route;

        var actions = controller.Model.Actions.Select(action => action with { Routes = [.. action.Routes.Select(Settled)] });
        return controller with { Model = controller.Model with { Actions = [.. actions] } };
    }
}
