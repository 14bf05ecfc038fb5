using System.Globalization;
using System.Net;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UrlFramework.Values;

namespace UrlFramework.Templates;

/// <summary>Renders a template, and then its layouts around it. Each is written after the one that it wraps, in one buffer.</summary>
internal static class PageComposer
{
    private const int MaxLayouts = 16;

    /// <summary>Renders the body of a response, and ends the run.</summary>
    /// <param name="run">A run that has a request.</param>
    /// <param name="page">The template.</param>
    /// <param name="model">Its model.</param>
    /// <param name="isFragment">Whether layouts are left out.</param>
    public static async ValueTask<BodyBuffer> RenderBodyAsync(PageRun run, TemplateFile page, object? model, bool isFragment)
    {
        var context = run.HttpContext;
        try
        {
            var start = await RenderAsync(run, page, model, page.DefaultLayout, isFragment);
            var body = BodyBuffer.Rent();
            run.Output.Buffer.MoveTo(body, start);
            return body;
        }
        catch
        {
            run.Dispose();
            FlashMessages.Unread(context);
            throw;
        }
    }

    /// <summary>Renders a page, and returns the position in the run's buffer at which the finished one starts.</summary>
    public static async ValueTask<int> RenderAsync(PageRun run, TemplateFile file, object? model, string? layout, bool isFragment)
    {
        Sections? sections = null;
        if (file.IsRazor)
        {
            var page = run.Create(file, model);
            page.Layout = layout;
            await run.RunAsync(page);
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
            var outer = run.Create(file, model);
            outer.Wrap(new PageBody(run.Output.Buffer, start), sections);
            start = run.Output.Buffer.Length;
            await run.RunAsync(outer);
            layout = outer.Layout;
            sections = outer.DefinedSections;
        }

        // Only now, because a layout may render a section within one of its own.
        offered?.ForEach(static offer => offer.Sections.RequireAllUsed(offer.File, offer.Layout));
        return start;
    }

    private static async ValueTask<string?> RenderOtherAsync(PageRun run, TemplateFile file, object? model, string? layout)
    {
        var page = new TemplatePage(run, file, model) { Layout = layout };
        using var text = new StringWriter(CultureInfo.CurrentCulture);
        await run.Watch(run.Site.Engine(file.Extension, $"Templates/{file.Name} is not Razor").RenderAsync(page, text));

        // An engine always encodes its values, which plain text must not have.
        var isPlainText = run.Output.Encoder is NullHtmlEncoder;
        run.Output.Write(isPlainText ? WebUtility.HtmlDecode(text.ToString()) : text.ToString());
        return page.Layout;
    }
}
