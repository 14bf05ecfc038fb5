using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.Options;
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

    public Mount[] Mounts { get; private set; } = [];

    /// <summary>Whether a link depends on this host even without a path base.</summary>
    public bool LinksNeedScope => Mounts.Any(static mount => mount.Prefix is not null) || Entangled;

    /// <summary>The routes of all mounts, if a link of one might be taken by a route of another; else null.</summary>
    public RivalIndex? Rivals => !Entangled ? null : field ??= new RivalIndex(
        Mounts.SelectMany(static mount => mount.Table.Routes.Select(route => (route, mount.Full(route)))));

    private bool Entangled => _entangled ??= Mounts.Length > 1 && ShareFirstSegments();

    public Mount Mount(RouteTable table, MountConventions conventions, bool inGroup)
    {
        _ = table.Controllers;
        table.Constraints.ResolveCustom(Services);
        var mount = new Mount(this, table, conventions, inGroup);
        Mounts = [.. Mounts, mount];
        return mount;
    }

    /// <summary>Builds the endpoints now, because only then does a group tell its prefix.</summary>
    public void ResolvePrefixes()
    {
        if (Mounts.Any(static mount => mount.AwaitsPrefix))
        {
            _ = Services.GetRequiredService<EndpointDataSource>().Endpoints;
        }
    }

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
                RoutePattern pattern = mount.Prefix ?? route.Pattern;
                if (pattern.PathSegments.Count > 0
                    && (RivalIndex.FirstLiteral(pattern) is not { } first || (!owners.TryAdd(first, mount) && owners[first] != mount)))
                {
                    return true;
                }
            }
        }

        return false;
    }
}
