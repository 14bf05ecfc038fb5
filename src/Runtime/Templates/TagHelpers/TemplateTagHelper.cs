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

    /// <summary>Begins to write the element.</summary>
    private protected Element Open(TagHelperContext context, TagHelperOutput output) => new(Host, context, output, Host.CanWriteElement);
}
