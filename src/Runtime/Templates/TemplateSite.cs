using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Hosting;
using UrlFramework.Infrastructure;
using UrlFramework.Links;
using UrlFramework.Shared;
using UrlFramework.Table;

namespace UrlFramework.Templates;

/// <summary>What templates need to know of one host.</summary>
/// <param name="services">The host's services.</param>
/// <param name="mounted">Gives the templates of each mounted assembly.</param>
internal sealed class TemplateSite(IServiceProvider services, Func<IEnumerable<TemplateSet>> mounted)
{
    public HtmlEncoder Encoder => field ??= services.GetService<HtmlEncoder>() ?? HtmlEncoder.Default;

    public LinkSite Links => field ??= services.GetRequiredService<LinkSite>();

    public FormMethods Methods => field ??= services.GetRequiredService<FormMethods>();

    public AssetUrls Assets => field ??= new AssetUrls(services.GetService<EndpointDataSource>());

    /// <summary>The templates of every assembly: the app's own first, then those of what it has mounted, then any other's.</summary>
    public IEnumerable<TemplateSet> Sets => Known.Where(set => set.AssemblyName == AppName).Concat(Known);

    private IEnumerable<TemplateSet> Known => mounted().Concat(TemplateSet.Published);

    private string AppName => field ??= services.GetService<IHostEnvironment>()?.ApplicationName ?? "";

    /// <summary>The template of the first assembly that has one of this name.</summary>
    public TemplateFile? Find(string name, string extension = TemplateNames.RazorExtension) =>
        Sets.Select(set => set.FindFile(name, extension)).FirstOrDefault(static file => file is not null);

    /// <summary>
    /// A Razor template of the nearest assembly, else of another: a library's page can name a layout that only the app has.
    /// </summary>
    public TemplateFile Require(string name, TemplateSet nearest) =>
        nearest.FindFile(name) ?? Find(name) ?? throw TemplateFile.Missing(name);

    /// <summary>The engine for a controller's templates.</summary>
    public ITemplateEngine Engine(ControllerEntry controller) =>
        Engine(controller.TemplateExtension, $"{controller.TypeName} has .{controller.TemplateExtension} templates");

    /// <summary>The engine for an extension. It is asked for each time, because it need not be a singleton.</summary>
    public ITemplateEngine Engine(string extension, string reason) =>
        services.GetServices<ITemplateEngine>()
            .LastOrDefault(engine => extension.Equals(engine.Extension.TrimStart('.'), StringComparison.OrdinalIgnoreCase))
        ?? throw new InvalidOperationException($"{reason}. Register an ITemplateEngine with that extension as a singleton.");
}
