using System.Collections.Concurrent;
using System.Text.Encodings.Web;
using Fluid;
using Fluid.Values;
using UrlFramework;

namespace Liquid;

/// <summary>Renders <c>.liquid</c> templates with Fluid. They see <c>model</c>, <c>view</c> and the filter <c>url_for</c>.</summary>
public sealed class LiquidEngine : ITemplateEngine
{
    private readonly FluidParser _parser = new();
    private readonly ConcurrentDictionary<string, IFluidTemplate> _parsed = new();
    private readonly TemplateOptions _options = new TemplateOptionsBuilder()
        .WithModelNamesComparer(StringComparers.CamelCase)
        .WithStrictFilters()
        .AddFilter("url_for", UrlFor)
        .Build();

    public string Extension => "liquid";

    public async ValueTask RenderAsync(TemplatePage page, TextWriter output)
    {
        var context = new TemplateContext(_options).SetValue("model", page.Model ?? NilValue.Instance).SetValue("view", page.ViewData);
        context.AmbientValues[nameof(TemplatePage)] = page;

        // Fluid encodes nothing unless it is given an encoder.
        await _parsed.GetOrAdd(page.Source, _parser.Parse).RenderAsync(output, HtmlEncoder.Default, context);
    }

    /// <summary><c>{{ "greeting_hello" | url_for: name }}</c></summary>
    private static ValueTask<FluidValue> UrlFor(FluidValue routeName, FilterArguments arguments, TemplateContext context)
    {
        var page = (TemplatePage)context.AmbientValues[nameof(TemplatePage)];
        var values = Enumerable.Range(0, arguments.Count).Select(i => arguments.At(i).ToStringValue(context));
        return StringValue.Create(page.UrlFor(routeName.ToStringValue(context), [.. values]));
    }
}
