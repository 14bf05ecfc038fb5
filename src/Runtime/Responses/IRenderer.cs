using System.IO.Pipelines;

namespace UrlFramework;

/// <summary>
/// Writes models in one more media type. Add it to <see cref="UrlFrameworkOptions.Renderers"/>; one instance serves all requests.
/// </summary>
public interface IRenderer
{
    /// <summary>The response's content type, such as <c>text/csv; charset=utf-8</c>.</summary>
    string ContentType { get; }

    /// <summary>Whether this renderer is offered for a model when the client chooses the format.</summary>
    /// <param name="model">What the action returned.</param>
    bool CanRender(object model) => true;

    /// <summary>Writes a model. The output is buffered, so headers can still be set and an exception gives a clean 500.</summary>
    /// <param name="model">What the action returned.</param>
    /// <param name="output">The response's body.</param>
    /// <param name="context">The request's context.</param>
    ValueTask RenderAsync(object model, PipeWriter output, HttpContext context);
}
