using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Views.Tests.Support;

[HtmlTargetElement("shout")]
public sealed class ShoutTagHelper : TagHelper
{
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        output.TagName = "b";
        output.Content.SetHtmlContent((await output.GetChildContentAsync()).GetContent() + "!");
    }
}

/// <summary>Counts the characters of its children, unencoded.</summary>
[HtmlTargetElement("verbatim")]
public sealed class VerbatimTagHelper : TagHelper
{
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        await Task.Yield();
        var children = await output.GetChildContentAsync(NullHtmlEncoder.Default);
        output.Content.SetContent($"{children.GetContent(NullHtmlEncoder.Default).Length}");
    }
}

[HtmlTargetElement("greet", TagStructure = TagStructure.WithoutEndTag)]
public sealed class GreetTagHelper : TagHelper
{
    public string? Who { get; set; }

    public int Times { get; set; }

    [HtmlAttributeName(DictionaryAttributePrefix = "extra-")]
    public IDictionary<string, string> Extras { get; } = new Dictionary<string, string>();

    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        output.TagName = null;
        output.Content.SetContent($"{Who} {Times} {Extras["a"]}");
    }
}

[HtmlTargetElement("visit", TagStructure = TagStructure.WithoutEndTag)]
public sealed class VisitTagHelper(Visit visit) : TagHelper
{
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        output.TagName = null;
        output.Content.SetContent(visit.Id.ToString());
    }
}

/// <summary>Shares any element with another helper, and shows the name that the other has given it.</summary>
[HtmlTargetElement(Attributes = "boxed")]
public sealed class BoxedTagHelper : TagHelper
{
    public bool Boxed { get; set; }

    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        output.PreElement.Append($"[{output.Attributes["name"]?.Value}");
        output.PostElement.Append("]");
    }
}

/// <summary>Writes its children as they are, unencoded.</summary>
[HtmlTargetElement("raw")]
public sealed class RawTagHelper : TagHelper
{
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        output.TagName = null;
        output.Content.SetHtmlContent((await output.GetChildContentAsync(NullHtmlEncoder.Default)).GetContent(NullHtmlEncoder.Default));
    }
}
