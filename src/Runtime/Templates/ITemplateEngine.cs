namespace UrlFramework;

/// <summary>Renders templates of one extension other than Razor's. Register it as a singleton service.</summary>
public interface ITemplateEngine
{
    /// <summary>The extension, without its dot, that <see cref="TemplateOptionsAttribute.Extension"/> names.</summary>
    string Extension { get; }

    /// <summary>Renders a page. The engine must HTML-encode the values that it writes.</summary>
    /// <param name="page">The template and its data.</param>
    /// <param name="output">Where the HTML goes. It is buffered, and then wrapped in the Razor layout.</param>
    ValueTask RenderAsync(TemplatePage page, TextWriter output);
}
