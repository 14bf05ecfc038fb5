using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Options;
using UrlFramework.Binding;
using UrlFramework.Infrastructure;
using UrlFramework.Rendering;
using UrlFramework.Urls;

namespace UrlFramework.Routing;

/// <summary>What belongs to one host: its options and what it has mounted. Several hosts can share a process.</summary>
internal sealed class Site(IServiceProvider services) : IDisposable
{
    private readonly List<object> _shared = [];
    private bool? _entangled;

    public IServiceProvider Services { get; } = services;

    public UrlFrameworkOptions Options => field ??= Services.GetRequiredService<IOptions<UrlFrameworkOptions>>().Value;

    public JsonSettings Json => field ??= new JsonSettings(Services);

    public FormLimits FormLimits => field ??= new FormLimits(Services);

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

    /// <summary>The host's one instance of a type, which is not registered so that trimming can drop it when unused.</summary>
    public T Shared<T>(Func<IServiceProvider, T> create)
        where T : class
    {
        lock (_shared)
        {
            if (_shared.Find(static item => item is T) is not T instance)
            {
                _shared.Add(instance = create(Services));
            }

            return instance;
        }
    }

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

    public void Dispose()
    {
        foreach (var item in _shared)
        {
            (item as IDisposable)?.Dispose();
        }
    }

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
