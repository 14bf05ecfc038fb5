using System.ComponentModel;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using UrlFramework.Routing;
using UrlFramework.Shared;
using UrlFramework.Urls;

namespace UrlFramework.Infrastructure;

/// <summary>The controllers of one assembly. The generator writes the subclass, and every host in the process shares one instance.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class RouteTable
{
    private readonly Lock _reading = new();
    private ControllerEntry[]? _controllers;
    private Dictionary<string, ControllerEntry>? _byType;

    /// <summary>Checks that this runtime can read the tables.</summary>
    protected RouteTable(int format, string name)
    {
        if (format > TableFormat.Version)
        {
            throw new NotSupportedException($"{name} was built with a later UrlFramework. Update the UrlFramework.Generators package.");
        }

        Name = name;
    }

    /// <summary>The full name of the assembly's <c>Routes</c> class.</summary>
    internal string Name { get; }

    internal ControllerEntry[] Controllers => _controllers ?? Read();

    /// <summary>The actions whose template engine or renderer the app must register. Reading the tables fills it.</summary>
    internal List<ActionEntry> NeedRegistration { get; } = [];

    internal TemplateSet Templates => field ??= CreateTemplates();

    internal JsonSerializerContext[] Contexts => field ??= JsonContexts();

    internal ConstraintCatalog Constraints { get; } = new();

    internal RivalIndex Rivals => field ??= new RivalIndex(Routes.Select(static route => (route, route.Pattern)));

    internal ILookup<string, ActionEntry> ByRouteName =>
        field ??= Controllers.SelectMany(static controller => controller.Actions).ToLookup(static action => action.RouteName, StringComparer.OrdinalIgnoreCase);

    internal IEnumerable<RouteEntry> Routes => Controllers.SelectMany(static controller => controller.Actions).SelectMany(static action => action.Routes);

    /// <summary>Maps tables as ordinary endpoints.</summary>
    public static IEndpointConventionBuilder Map(IEndpointRouteBuilder endpoints, RouteTable[] tables)
    {
        ArgumentNullException.ThrowIfNull(endpoints);
        var site = endpoints.ServiceProvider.GetService<Site>() ?? throw new InvalidOperationException(
            "MapUrlFramework() needs its services. Call builder.Services.AddUrlFramework() before building the app.");
        var conventions = new MountConventions();
        foreach (var table in tables)
        {
            endpoints.DataSources.Add(site.Mount(table, conventions, endpoints is RouteGroupBuilder));
        }

        return conventions;
    }

    /// <summary>The link of one action.</summary>
    public Link Link(string controller, int action)
    {
        _byType ??= Controllers.ToDictionary(static entry => entry.TypeName, StringComparer.Ordinal);
        return _byType[controller].Actions[action].Link;
    }

    internal ControllerCode CodeOf(int controller) => CreateCode(controller);

    /// <summary>The controllers' tables, in order. One text may hold several, with a line end between them.</summary>
    protected abstract string[] Tables();

    /// <summary>The code of the controller at that position in <see cref="Tables"/>.</summary>
    protected abstract ControllerCode CreateCode(int controller);

    /// <summary>The assembly's templates.</summary>
    protected abstract TemplateSet CreateTemplates();

    /// <summary>The assembly's serializer contexts.</summary>
    protected virtual JsonSerializerContext[] JsonContexts() => [];

    private ControllerEntry[] Read()
    {
        lock (_reading)
        {
            return _controllers ??= new TableReader(this).Read(Tables());
        }
    }
}
