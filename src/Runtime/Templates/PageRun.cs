using UrlFramework.Infrastructure;
using UrlFramework.Shared;

namespace UrlFramework.Templates;

/// <summary>What the templates of one response share.</summary>
internal sealed class PageRun(IPageContext context, TemplateSet templates)
{
    public IPageContext Context { get; } = context;

    /// <summary>Where names are looked up: the action's assembly, or that of the layout being rendered.</summary>
    public TemplateSet Templates { get; set; } = templates;

    public ReadOnlyMemory<byte> Body { get; set; }

    public ActionTemplate Partial(string name, object? model) => Create(Templates.Require(name, TemplateNames.RazorExtension), model);

    public ActionTemplate Create(int index, object? model)
    {
        var template = Templates.Create(index);
        template.Attach(this);
        return template.TrySetModel(model) is not { } wanted ? template : throw new InvalidOperationException(
            $"Templates/{Templates.File(index)} has the model '{wanted}', but was given {(model is null ? "none" : $"a '{model.GetType()}'")}.");
    }
}
