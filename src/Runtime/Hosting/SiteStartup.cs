using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using UrlFramework.Shared;

namespace UrlFramework.Hosting;

/// <summary>Puts the method override first, and stops the start for mistakes that only the running app can show.</summary>
internal sealed class SiteStartup(Site site) : IStartupFilter
{
    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app =>
    {
        app.Use(rest => MethodOverride.Before(rest, site));
        next(app);
        foreach (var mount in site.Mounts)
        {
            CheckRenderers(mount);
        }

        // A prefix that cannot be joined with a route, as when both have one parameter, throws here.
        if (site.Links.ResolvePrefixes() && RepeatedRoutes.MayBeIn(site))
        {
            RepeatedRoutes.Check(site);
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
}
