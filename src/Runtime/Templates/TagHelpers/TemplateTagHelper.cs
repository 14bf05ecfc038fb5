using Microsoft.AspNetCore.Razor.TagHelpers;
using UrlFramework.Templates;

namespace UrlFramework.TagHelpers;

/// <summary>The base of UrlFramework's tag helpers. <c>@addTagHelper *, UrlFramework.Runtime</c> turns them on.</summary>
public abstract class TemplateTagHelper : TagHelper
{
    private protected const int DefaultOrder = -1000;

    private protected TemplateTagHelper()
    {
    }

    /// <summary>They run before an app's own helpers, which can then change what they wrote.</summary>
    public override int Order => DefaultOrder;

    /// <summary>The template whose tag it serves.</summary>
    internal ActionTemplate Host
    {
        get => field ?? throw new InvalidOperationException(
            $"{GetType().Name} runs only in a template that inherits ActionTemplate. " +
            "Keep its @addTagHelper line in Templates/_ViewImports.cshtml.");
        set;
    }

    /// <summary>One of these helpers for a template, or null if the type is another's.</summary>
    internal static TemplateTagHelper? TryCreate(Type type, ActionTemplate template)
    {
        TemplateTagHelper? helper = type switch
        {
            _ when type == typeof(InputTagHelper) => new InputTagHelper(),
            _ when type == typeof(LabelTagHelper) => new LabelTagHelper(),
            _ when type == typeof(ErrorsTagHelper) => new ErrorsTagHelper(),
            _ when type == typeof(PartialTagHelper) => new PartialTagHelper(),
            _ when type == typeof(UrlTagHelper) => new UrlTagHelper(),
            _ when type == typeof(SelectTagHelper) => new SelectTagHelper(),
            _ when type == typeof(TextAreaTagHelper) => new TextAreaTagHelper(),
            _ when type == typeof(FormTagHelper) => new FormTagHelper(),
            _ when type == typeof(ButtonTagHelper) => new ButtonTagHelper(),
            _ when type == typeof(ErrorSummaryTagHelper) => new ErrorSummaryTagHelper(),
            _ => null,
        };
        helper?.Host = template;
        return helper;
    }

    /// <summary>Begins to write the element.</summary>
    private protected Element Open(TagHelperContext context, TagHelperOutput output) => new(Host, context, output, Host.CanWriteElement);
}
