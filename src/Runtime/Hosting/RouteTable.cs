using System.Collections.Concurrent;
using System.ComponentModel;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using UrlFramework.Forms;
using UrlFramework.Hosting;
using UrlFramework.Links;
using UrlFramework.Responses;
using UrlFramework.Shared;
using UrlFramework.Table;

namespace UrlFramework.Infrastructure;

/// <summary>
/// The controllers of one assembly. The generator writes the subclass, and every host in the process shares one instance.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class RouteTable
{
    private readonly Lock _reading = new();
    private readonly string _name;
    private LinkTable? _links;
    private ControllerCode?[] _controllerCode = [];
    private ConcurrentDictionary<ActionEntry, ActionCode>? _actionCode;

    /// <summary>For assemblies that were built before 0.3.0, which do not say what their actions use.</summary>
    protected RouteTable(int format, string name)
        : this(format, name, [DataFormats.EnableYaml, RouteEntry.EnableFixedArguments])
    {
    }

    /// <summary>Checks that this runtime can read the tables.</summary>
    /// <param name="format">The version of the tables' format.</param>
    /// <param name="name">The full name of the assembly's <c>Routes</c> class.</param>
    /// <param name="features">The methods of <see cref="OptionalFeatures"/> that enable what its actions use.</param>
    protected RouteTable(int format, string name, Action[] features)
    {
        if (format > TableFormat.Version)
        {
            throw new NotSupportedException($"{name} was built with a later UrlFramework. Update the UrlFramework.Generators package.");
        }

        _name = name;
        foreach (var enable in features)
        {
            enable();
        }
    }

    internal LinkTable Links => Volatile.Read(ref _links) ?? Read();

    internal Publication Published => Links.Published;

    internal TemplateSet Templates => field ??= CreateTemplates();

    internal JsonSerializerContext[] Contexts => field ??= JsonContexts();

    /// <summary>Maps tables as ordinary endpoints.</summary>
    public static IEndpointConventionBuilder Map(IEndpointRouteBuilder endpoints, RouteTable[] tables)
    {
        ArgumentNullException.ThrowIfNull(endpoints);
        var site = endpoints.ServiceProvider.GetService<Site>() ?? throw new InvalidOperationException(
            "MapUrlFramework() needs its services. Call builder.Services.AddUrlFramework() before building the app.");
        var conventions = new MountConventions();
        foreach (var table in tables)
        {
            endpoints.DataSources.Add(site.Mount(table, conventions, endpoints));
        }

        return conventions;
    }

    /// <summary>The link of one action.</summary>
    public Link Link(string controller, int action) => Links.To(Published.Controller(controller).Actions[action]);

    internal ControllerCode CodeOf(ControllerEntry controller) => CodeAt(controller.Index);

    internal ActionCode CodeOf(ActionEntry action)
    {
        var known = LazyInitializer.EnsureInitialized(ref _actionCode, static () => new());
        return known.GetOrAdd(
            action, static (action, table) => table.CodeOf(action.Controller).Action(action.Index) ?? ActionCode.None, this);
    }

    /// <summary>The controllers' tables, in order. One text may hold several, with a line end between them.</summary>
    protected abstract string[] Tables();

    /// <summary>The code of the controller at that position in <see cref="Tables"/>.</summary>
    protected abstract ControllerCode CreateCode(int controller);

    /// <summary>The assembly's templates.</summary>
    protected abstract TemplateSet CreateTemplates();

    /// <summary>The assembly's serializer contexts.</summary>
    protected virtual JsonSerializerContext[] JsonContexts() => [];

    // A regex constraint asks for its controller's code while the tables are still being read.
    private ControllerCode CodeAt(int index)
    {
        if (index >= _controllerCode.Length)
        {
            return CreateCode(index);
        }

        return _controllerCode[index] ??= CreateCode(index);
    }

    private LinkTable Read()
    {
        lock (_reading)
        {
            if (_links is null)
            {
                var published = new TableReader(CodeAt).Read(Tables());
                _controllerCode = new ControllerCode?[published.Controllers.Length];
                RegisterForms(published);
                Volatile.Write(ref _links, new LinkTable(_name, published, CodeOf));
            }

            return _links;
        }
    }

    private void RegisterForms(Publication published)
    {
        foreach (var controller in published.Controllers)
        {
            if (controller.Has(TableFlags.HasForms))
            {
                FormShapes.Register(() => CodeOf(controller).Forms());
            }
        }
    }
}
