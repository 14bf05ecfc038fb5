using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Razor;

namespace UrlFramework.Templates;

/// <summary>
/// The result of a templated delegate, which is waited for as MVC does. Razor writes it with a call that cannot await, and
/// RazorSlices refuses one that has not finished by then.
/// </summary>
internal readonly struct AwaitedDelegate(HelperResult result, PageRun page) : IHtmlContent
{
    public void WriteTo(TextWriter writer, HtmlEncoder encoder)
    {
        var writing = result.WriteAction(writer);
        if (!writing.IsCompleted)
        {
            page.Output.Buffer.Share();
        }

        writing.GetAwaiter().GetResult();
    }
}
