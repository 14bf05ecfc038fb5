using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Options;
using UrlFramework.Binding;
using UrlFramework.Infrastructure;
using UrlFramework.Json;
using UrlFramework.Links;
using UrlFramework.Responses;
using UrlFramework.Table;
using UrlFramework.Templates;

namespace UrlFramework.Hosting;

/// <summary>One host: its options, what it has mounted, and each subject's view of it. Several hosts can share a process.</summary>
internal sealed class Site(IServiceProvider services)
{
    public IServiceProvider Services { get; } = services;

    public LinkSite Links { get; } = services.GetRequiredService<LinkSite>();

    public Mount[] Mounts { get; private set; } = [];

    public UrlFrameworkOptions Options => field ??= Services.GetRequiredService<IOptions<UrlFrameworkOptions>>().Value;

    public JsonSettings Json => field ??= DataFormats.CreateSettings(Services);

    public FormLimits FormLimits => field ??= new FormLimits(() => Options.Limits, Services);

    public TemplateSite Templates => field ??= new TemplateSite(Services, () => Mounts.Select(static mount => mount.Table.Templates));

    public Mount Mount(RouteTable table, MountConventions conventions, IEndpointRouteBuilder endpoints)
    {
        // A group takes conventions, and so does a builder that wraps one, such as a versioned API's.
        var place = Links.Mount(table.Links, inGroup: endpoints is IEndpointConventionBuilder);
        var mount = new Mount(this, table, place, conventions, endpoints.ServiceProvider);
        Mounts = [.. Mounts, mount];
        return mount;
    }

    /// <summary>The renderer that an action's <c>[RenderAs]</c> names.</summary>
    public IRenderer Renderer(RouteTable table, ActionEntry action)
    {
        var wanted = table.CodeOf(action.Controller).Metadata(action.Index).OfType<RenderAsAttribute>().Last().MediaType;
        return Options.Renderers.FirstOrDefault(renderer => MediaTypeOf(renderer).Equals(wanted, StringComparison.OrdinalIgnoreCase))
            ?? throw new InvalidOperationException(
                $"{action.DisplayName} is rendered as {wanted}. Add an IRenderer of that type to UrlFrameworkOptions.Renderers.");
    }

    private static string MediaTypeOf(IRenderer renderer) => renderer.ContentType.Split(';')[0].Trim();
}
