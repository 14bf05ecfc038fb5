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
        using var run = new PageRun(site, scope.ServiceProvider, encoder, cancellationToken);
        var start = await PageComposer.RenderAsync(run, file, model, layout, isFragment: false);
        return new PageBody(run.Output.Buffer, start).ToString();
    }

    // With no base URL, a caller's own scope holds, such as that of the request in which it runs.
    private LinkScope? BeginLinks(Uri? baseUrl)
    {
        var lacksScope = site.Links.NeedsScope && LinkScope.Current?.Site != site.Links;
        return baseUrl is not null || lacksScope ? LinkScope.Begin(services, baseUrl) : null;
    }
}
