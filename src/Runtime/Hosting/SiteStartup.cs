using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using UrlFramework.Links;
using UrlFramework.Shared;
using UrlFramework.Table;

namespace UrlFramework.Hosting;

/// <summary>Puts the method override first, and stops the start for mistakes that only the running app can show.</summary>
internal sealed class SiteStartup(Site site) : IStartupFilter
{
    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app =>
    {
        if (site.Options.MethodOverride)
        {
            app.Use(rest => new MethodOverride(rest, site.Options.TrustedOrigins).InvokeAsync);
        }

        next(app);
        foreach (var mount in site.Mounts)
        {
            CheckRenderers(mount);
        }

        // A prefix that cannot be joined with a route, as when both have one parameter, throws here.
        if (site.Links.ResolvePrefixes() && site.Links.Entangled)
        {
            CheckRepeatedRoutes();
        }
    };

    private void CheckRenderers(Mount mount)
    {
        foreach (var action in mount.Table.Published.NeedRegistration)
        {
            if (action.Controller.TemplateExtension != TemplateNames.RazorExtension)
            {
                site.Templates.Engine(action.Controller);
            }

            if (action.Has(TableFlags.Custom) && action.Routes.Count > 0)
            {
                site.Renderer(mount.Table, action);
            }
        }
    }

    // The build cannot see where a library is mounted, so it is here that one route in two mounts is found.
    private void CheckRepeatedRoutes()
    {
        Dictionary<(string Path, int Order, string? Method, string? Host, string? ContentType), PlacedRoute> taken = [];
        foreach (var route in site.Links.Placed())
        {
            var path = Patterns.Outline(route.Pattern);
            var requests = from method in route.Route.Methods.DefaultIfEmpty()
                           where method != HttpMethods.Head || route.Route.Verbs.HasOwnHead
                           from host in route.Hosts.DefaultIfEmpty()
                           from type in route.ContentTypes.DefaultIfEmpty()
                           select (path, route.Order, method, host, type);
            foreach (var request in requests)
            {
                if (!taken.TryAdd(request, route) && taken[request].Mount != route.Mount)
                {
                    throw new InvalidOperationException(Describe(taken[request], route));
                }
            }
        }
    }

    private static string Describe(PlacedRoute first, PlacedRoute second)
    {
        var (table, prefix) = (second.Mount!.Table.Name, second.Mount.Prefix?.RawText ?? "/");
        return first.Route == second.Route
            ? $"{table} is mounted twice at '{prefix}', so each of its URLs would be ambiguous. " +
                "MapUrlFramework() already maps every referenced library: remove one call, use another prefix, " +
                $"or add [assembly: ExcludeRoutes(typeof({table}))]."
            : $"{first.Route.Action.DisplayName} and {second.Route.Action.DisplayName} are both mapped at " +
                $"'{second.Pattern.RawText}', so a request for it would be ambiguous. " +
                $"Mount {first.Mount!.Table.Name} or {table} under another prefix.";
    }
}
