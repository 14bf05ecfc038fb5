using System.Diagnostics.CodeAnalysis;
using System.Net;

namespace UrlFramework;

/// <summary>Renders a template with no request, for mail and jobs. <c>AddUrlFramework</c> registers it as a singleton.</summary>
public interface ITemplateRenderer
{
    /// <summary>Renders a template of the app or of a library. Its <c>@inject</c> services come from a scope of its own.</summary>
    /// <param name="template">A path below <c>Templates/</c>. That of a Razor template needs no extension.</param>
    /// <param name="model">Its model.</param>
    /// <param name="layout">The layout that it starts with. <c>_layout</c> does not apply by itself.</param>
    /// <param name="baseUrl">Where the app is served, such as <c>https://shop.example</c>. Links and assets then start with it.</param>
    /// <param name="cancellationToken">The template's <c>CancellationToken</c>.</param>
    /// <returns>The HTML.</returns>
    /// <exception cref="InvalidOperationException">There is no such template, or the model does not fit it.</exception>
    [SuppressMessage("Naming", "CA1716", Justification = "PartialAsync and Render call it template too.")]
    Task<string> RenderAsync(
        string template, object? model = null, string? layout = null, Uri? baseUrl = null, CancellationToken cancellationToken = default);

    /// <summary>As <see cref="RenderAsync"/>, but no value is HTML-encoded. It is for the text part of a mail.</summary>
    /// <remarks>An implementation that does not have this method gives its own HTML, decoded.</remarks>
    /// <inheritdoc cref="RenderAsync"/>
    /// <returns>Plain text, which must never be sent as HTML.</returns>
    [SuppressMessage("Naming", "CA1716", Justification = "PartialAsync and Render call it template too.")]
    async Task<string> RenderTextAsync(
        string template, object? model = null, string? layout = null, Uri? baseUrl = null, CancellationToken cancellationToken = default) =>
        WebUtility.HtmlDecode(await RenderAsync(template, model, layout, baseUrl, cancellationToken));
}
