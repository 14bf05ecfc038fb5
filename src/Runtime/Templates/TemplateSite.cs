using System.Text.Encodings.Web;
using UrlFramework.Infrastructure;
using UrlFramework.Shared;
using UrlFramework.Table;

namespace UrlFramework.Templates;

/// <summary>What templates need to know of one host.</summary>
/// <param name="services">The host's services.</param>
/// <param name="mounted">Gives the templates of each mounted assembly.</param>
internal sealed class TemplateSite(IServiceProvider services, Func<IEnumerable<TemplateSet>> mounted)
{
    public HtmlEncoder Encoder => field ??= services.GetService<HtmlEncoder>() ?? HtmlEncoder.Default;

    /// <summary>The first mounted assembly that has a Razor template of this name.</summary>
    public TemplateSet? OwnerOf(string name) => mounted().FirstOrDefault(templates => templates.Find(name, TemplateNames.RazorExtension) >= 0);

    /// <summary>The engine for a controller's templates. It is asked for each time, because it need not be a singleton.</summary>
    public ITemplateEngine Engine(ControllerEntry controller)
    {
        var extension = controller.TemplateExtension;
        return services.GetServices<ITemplateEngine>()
            .LastOrDefault(engine => extension.Equals(engine.Extension.TrimStart('.'), StringComparison.OrdinalIgnoreCase))
            ?? throw new InvalidOperationException(
                $"{controller.TypeName} has .{extension} templates. Register an ITemplateEngine with that extension as a singleton.");
    }
}
