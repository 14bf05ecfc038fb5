using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Routing;
using UrlFramework.Shared;
using UrlFramework.Urls;

namespace UrlFramework.Routing;

/// <summary>Stops the start for mistakes that only the running app can show, which would otherwise be a 500 later.</summary>
internal sealed class StartupChecks(Site site) : IStartupFilter
{
    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app =>
    {
        next(app);
        foreach (var mount in site.Mounts)
        {
            CheckRenderers(mount);
        }

        if (site.Mounts.Length > 1)
        {
            CheckRepeatedMounts();
        }
    };

    private void CheckRenderers(Mount mount)
    {
        foreach (var controller in mount.Table.Controllers)
        {
            if (controller.TemplateExtension != TemplateNames.RazorExtension)
            {
                site.Engine(controller);
            }

            foreach (var action in controller.Actions)
            {
                if (action.Has(TableFlags.Custom) && action.Routes.Length > 0)
                {
                    site.Renderer(action);
                }
            }
        }
    }

    private void CheckRepeatedMounts()
    {
        if (site.Mounts.DistinctBy(static mount => mount.Table).Count() == site.Mounts.Length)
        {
            return;
        }

        var endpoints = site.Services.GetRequiredService<EndpointDataSource>().Endpoints;
        HashSet<string> places = new(StringComparer.OrdinalIgnoreCase);
        foreach (var endpoint in endpoints.Select(ActionEndpoint.Of).OfType<ActionEndpoint>().DistinctBy(static endpoint => endpoint.Mount))
        {
            var (table, prefix) = (endpoint.Mount.Table.Name, endpoint.Mount.Prefix);
            var hosts = endpoint.Built.Metadata.GetMetadata<IHostMetadata>()?.Hosts ?? [];
            var path = string.Join('/', prefix?.PathSegments.Select(RivalIndex.Outline) ?? []);
            foreach (var host in hosts.Distinct(StringComparer.OrdinalIgnoreCase).DefaultIfEmpty(""))
            {
                if (!places.Add($"{table} {host} {endpoint.Built.Order} {path}"))
                {
                    throw new InvalidOperationException(
                        $"{table} is mounted twice at '{prefix?.RawText ?? "/"}', so each of its URLs would be ambiguous. " +
                        $"MapUrlFramework() already maps every referenced library: remove one call, use another prefix, or add [assembly: ExcludeRoutes(typeof({table}))].");
                }
            }
        }
    }
}
