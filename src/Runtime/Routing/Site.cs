using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Options;
using UrlFramework.Binding;
using UrlFramework.Flash;
using UrlFramework.Infrastructure;
using UrlFramework.Rendering;
using UrlFramework.Urls;

namespace UrlFramework.Routing;

/// <summary>What belongs to one host: its options and what it has mounted. Several hosts can share a process.</summary>
internal sealed class Site(IServiceProvider services) : IDisposable
{
    private FlashProtection? _flashProtection;
    private object? _flashLock;
    private bool? _entangled;

    public IServiceProvider Services { get; } = services;

    public UrlFrameworkOptions Options => field ??= Services.GetRequiredService<IOptions<UrlFrameworkOptions>>().Value;

    public JsonSettings Json => field ??= new JsonSettings(Services);

    public FormLimits FormLimits => field ??= new FormLimits(Services);

    /// <summary>Made on first use, and not registered as a service, so that trimming can drop Data Protection when flash is unused.</summary>
    public FlashProtection FlashProtection =>
        Volatile.Read(ref _flashProtection) ?? LazyInitializer.EnsureInitialized(ref _flashProtection, ref _flashLock, () => new FlashProtection(Services));

    public Mount[] Mounts { get; private set; } = [];

    /// <summary>Whether a link depends on this host even without a path base.</summary>
    public bool LinksNeedScope => Array.Exists(Mounts, static mount => mount.Prefix is not null) || Entangled;

    /// <summary>The routes of all mounts, if a link of one might be taken by a route of another; else null.</summary>
    public RivalIndex? Rivals => !Entangled ? null : field ?? (Placed() is [_, ..] routes ? field = new RivalIndex(routes) : null);

    /// <summary>Whether routes of different mounts might match one path.</summary>
    public bool Entangled => _entangled ??= Mounts.Length > 1 && ShareFirstSegments();

    public Mount Mount(RouteTable table, MountConventions conventions, bool inGroup)
    {
        _ = table.Controllers;
        table.Constraints.ResolveCustom(Services);
        var mount = new Mount(this, table, conventions, inGroup);
        Mounts = [.. Mounts, mount];
        _entangled = null;
        return mount;
    }

    /// <summary>Builds the endpoints now, because only then does a group tell its prefix. False before the app has started.</summary>
    public bool ResolvePrefixes()
    {
        if (!Array.Exists(Mounts, static mount => mount.AwaitsPrefix))
        {
            return true;
        }

        _ = Services.GetRequiredService<EndpointDataSource>().Endpoints;
        return !Array.Exists(Mounts, static mount => mount.AwaitsPrefix);
    }

    /// <summary>Every route of every mount, with the conventions applied. There are none before the app has started.</summary>
    public List<PlacedRoute> Placed() =>
        [.. Services.GetRequiredService<EndpointDataSource>().Endpoints.Select(ActionEndpoint.Of).OfType<ActionEndpoint>().Select(static endpoint => new PlacedRoute(endpoint))];

    public ITemplateEngine Engine(ControllerEntry controller) =>
        Services.GetServices<ITemplateEngine>().LastOrDefault(engine => controller.TemplateExtension.Equals(engine.Extension.TrimStart('.'), StringComparison.OrdinalIgnoreCase))
        ?? throw new InvalidOperationException(
            $"{controller.TypeName} has .{controller.TemplateExtension} templates. Register an ITemplateEngine with that extension as a singleton.");

    public IRenderer Renderer(ActionEntry action)
    {
        var wanted = action.Controller.Code.Metadata(action.Index).OfType<RenderAsAttribute>().Last().MediaType;
        return Options.Renderers.FirstOrDefault(renderer => renderer.ContentType.Split(';')[0].Trim().Equals(wanted, StringComparison.OrdinalIgnoreCase))
            ?? throw new InvalidOperationException($"{action.DisplayName} is rendered as {wanted}. Add an IRenderer of that type to UrlFrameworkOptions.Renderers.");
    }

    public void Dispose() => _flashProtection?.Dispose();

    private bool ShareFirstSegments()
    {
        Dictionary<string, Mount> owners = new(StringComparer.OrdinalIgnoreCase);
        foreach (var mount in Mounts)
        {
            foreach (var route in mount.Table.Routes)
            {
                if (Patterns.FirstLiteral(mount.Prefix ?? route.Pattern) is not { } first || (!owners.TryAdd(first, mount) && owners[first] != mount))
                {
                    return true;
                }
            }
        }

        return false;
    }
}
