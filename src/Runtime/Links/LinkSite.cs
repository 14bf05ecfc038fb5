using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using UrlFramework.Table;

namespace UrlFramework.Links;

/// <summary>What links need to know of one host: where it has mounted each table, and the constraints that it has registered.</summary>
internal sealed class LinkSite(IServiceProvider services) : IDisposable
{
    private bool? _entangled;
    private RivalIndex? _rivals;
    private CustomConstraints? _constraints;

    public LinkMount[] Mounts { get; private set; } = [];

    /// <summary>Whether an action's <c>[Host]</c> names a host, which links from any other must then write.</summary>
    public bool NamesHosts { get; private set; }

    /// <summary>Whether a link depends on this host even without a path base.</summary>
    public bool NeedsScope =>
        _constraints is not null || NamesHosts || Array.Exists(Mounts, static mount => mount.Prefix is not null) || Entangled;

    /// <summary>Whether routes of different mounts might match one path.</summary>
    public bool Entangled => _entangled ??= Mounts.Length > 1 && ShareFirstSegments();

    /// <summary>The routes of all mounts, if a link of one might be taken by a route of another; else null.</summary>
    public RivalIndex? Rivals
    {
        get
        {
            if (_rivals is null && Entangled && Placed() is [_, ..] routes)
            {
                _rivals = new RivalIndex(routes);
            }

            return _rivals;
        }
    }

    private bool AwaitsPrefix => Array.Exists(Mounts, static mount => mount.AwaitsPrefix);

    private IReadOnlyList<Endpoint> Endpoints => services.GetRequiredService<EndpointDataSource>().Endpoints;

    public LinkMount Mount(LinkTable table, bool inGroup)
    {
        foreach (var text in table.Published.CustomConstraints)
        {
            _constraints ??= new CustomConstraints();
            _constraints.Resolve(text, services);
        }

        foreach (var host in table.Published.Hosts)
        {
            NamesHosts |= new LinkHost(host).IsNamed;
        }

        var mount = new LinkMount(this, table, inGroup);
        Mounts = [.. Mounts, mount];
        _entangled = null;
        return mount;
    }

    /// <summary>The constraint behind a route's policy: a built-in one, or the one that this host has registered.</summary>
    public IRouteConstraint? ConstraintOf(RoutePatternParameterPolicyReference policy) =>
        policy.Content is { } custom ? _constraints?.Find(custom) : policy.ParameterPolicy as IRouteConstraint;

    public LinkMount? FirstMountOf(LinkTable table)
    {
        foreach (var mount in Mounts)
        {
            if (mount.Table == table)
            {
                return mount;
            }
        }

        return null;
    }

    /// <summary>Builds the endpoints now, because only then does a group tell its prefix. False before the app has started.</summary>
    public bool ResolvePrefixes()
    {
        if (AwaitsPrefix)
        {
            _ = Endpoints;
        }

        return !AwaitsPrefix;
    }

    /// <summary>Every route of every mount, with the conventions applied. There are none before the app has started.</summary>
    public List<PlacedRoute> Placed() => [.. Endpoints.OfType<RouteEndpoint>().Select(PlacedRoute.Of).OfType<PlacedRoute>()];

    public void Dispose() => _constraints?.Dispose();

    private bool ShareFirstSegments()
    {
        Dictionary<string, LinkMount> owners = new(StringComparer.OrdinalIgnoreCase);
        foreach (var mount in Mounts)
        {
            foreach (var route in mount.Table.Published.Routes)
            {
                if (Patterns.FirstLiteral(mount.Prefix ?? route.Pattern) is not { } first)
                {
                    return true;
                }

                if (!owners.TryAdd(first, mount) && owners[first] != mount)
                {
                    return true;
                }
            }
        }

        return false;
    }
}
