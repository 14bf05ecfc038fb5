using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UrlFramework.Binding;

namespace UrlFramework.Templates;

/// <summary>Renders templates to text, apart from any request.</summary>
internal sealed class TemplateRenderer(TemplateSite site, IServiceProvider services) : ITemplateRenderer
{
    public Task<string> RenderAsync(string template, object? model, string? layout, Uri? baseUrl, CancellationToken cancellationToken) =>
        RenderAsync(site.Encoder, template, model, layout, baseUrl, cancellationToken);

    public Task<string> RenderTextAsync(
        string template, object? model, string? layout, Uri? baseUrl, CancellationToken cancellationToken) =>
        RenderAsync(NullHtmlEncoder.Default, template, model, layout, baseUrl, cancellationToken);

    private async Task<string> RenderAsync(
        HtmlEncoder encoder, string template, object? model, string? layout, Uri? baseUrl, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(template);
        cancellationToken.ThrowIfCancellationRequested();
        var extension = Path.GetExtension(template).TrimStart('.');
        var file = site.Find(template) ?? site.Find(template, extension) ?? throw TemplateFile.Missing(template);

        await using var scope = services.CreateAsyncScope();
        FieldWording.Enter(scope.ServiceProvider);
        using var links = BeginLinks(baseUrl);
        var run = new PageRun(site, encoder) { Services = scope.ServiceProvider };
        try
        {
            var start = await PageComposer.RenderAsync(run, file, model, layout, isFragment: false, cancellationToken);
            return run.Output.Cut(start);
        }
        finally
        {
            run.Output.Release();
        }
    }

    // With no base URL, links follow the caller's scope if it has one, such as that of the request which sends the mail.
    private LinkScope? BeginLinks(Uri? baseUrl)
    {
        var lacksScope = site.Links.NeedsScope && LinkScope.Current?.Site != site.Links;
        return baseUrl is not null || lacksScope ? LinkScope.Begin(services, baseUrl) : null;
    }
}
