using System.Globalization;
using System.Net;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UrlFramework.Shared;
using UrlFramework.Values;

namespace UrlFramework.Templates;

/// <summary>Renders a template, and then its layouts around it. Each is written after the one that it wraps, in one buffer.</summary>
internal static class PageComposer
{
    private const int MaxLayouts = 16;

    /// <summary>Renders the body of a response. A fragment has no layout.</summary>
    public static async ValueTask<BodyBuffer> RenderBodyAsync(
        TemplateSite site, HttpContext request, IPageContext? action, TemplateFile page, object? model, bool isFragment)
    {
        var run = new PageRun(site, site.Encoder) { Request = request, Action = action };
        try
        {
            var layout = page.Set.FindFile(TemplateNames.Layout) is null ? null : TemplateNames.Layout;
            var start = await RenderAsync(run, page, model, layout, isFragment, request.RequestAborted);
            var body = BodyBuffer.Rent();
            run.Output.Release(body, start);
            return body;
        }
        catch
        {
            run.Output.Release();
            FlashMessages.Unread(request);
            throw;
        }
    }

    /// <summary>Renders a page, and returns the position in the run's output at which the finished one starts.</summary>
    public static async ValueTask<int> RenderAsync(
        PageRun run, TemplateFile file, object? model, string? layout, bool isFragment, CancellationToken cancellation)
    {
        var output = run.Output;
        Sections? sections = null;
        if (file.IsRazor)
        {
            var page = ActionTemplate.Create(run, file, model, body: default);
            page.Layout = layout;
            await Watch(page.RenderAsync(output, output.Encoder, cancellation), output);
            layout = page.Layout;
            sections = page.DefinedSections;
        }
        else
        {
            layout = await RenderOtherAsync(run, file, model, layout);
        }

        var start = 0;
        List<(Sections Sections, string File, string Layout)>? offered = null;
        for (var depth = 0; layout is not null && !isFragment; depth++)
        {
            if (depth == MaxLayouts)
            {
                throw new InvalidOperationException($"The layout '{layout}' is wrapped in itself.");
            }

            if (sections is not null)
            {
                offered ??= [];
                offered.Add((sections, file.Name, layout));
            }

            file = run.Site.Require(layout, file.Set);
            var body = new PageBody { Page = new RenderedPage(output, start, output.Length, sections) };
            var outer = ActionTemplate.Create(run, file, model, body);
            start = output.Length;
            await Watch(outer.RenderAsync(output, output.Encoder, cancellation), output);
            layout = outer.Layout;
            sections = outer.DefinedSections;
        }

        // This check comes last, because a layout may render a section from within a section of its own.
        offered?.ForEach(static offer => offer.Sections.RequireAllUsed(offer.File, offer.Layout));
        return start;
    }

    private static async ValueTask<string?> RenderOtherAsync(PageRun run, TemplateFile file, object? model, string? layout)
    {
        var page = new TemplatePage(run, file, model) { Layout = layout };
        using var text = new StringWriter(CultureInfo.CurrentCulture);
        var engine = run.Site.Engine(file.Extension, $"Templates/{file.Name} is not Razor");
        await Watch(engine.RenderAsync(page, text), run.Output);

        // An engine always encodes its values, which plain text must not have.
        var isPlainText = run.Output.Encoder is NullHtmlEncoder;
        run.Output.Write(isPlainText ? WebUtility.HtmlDecode(text.ToString()) : text.ToString());
        return page.Layout;
    }

    /// <summary>Shares the output if the rendering has not finished, because it may go on in any thread.</summary>
    private static ValueTask Watch(ValueTask rendering, PageOutput output)
    {
        if (!rendering.IsCompleted)
        {
            output.Share();
        }

        return rendering;
    }
}
