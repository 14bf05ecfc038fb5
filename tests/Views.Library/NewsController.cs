using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UrlFramework;

namespace News;

public sealed record Story([Required] string Headline);

public class NewsController : ActionController
{
    public Form<Story> Edit() => new(new Story("Rain & wind"));
}

[HtmlTargetElement("byline")]
public sealed class BylineTagHelper : TagHelper
{
    public override void Process(TagHelperContext context, TagHelperOutput output) => output.TagName = "address";
}
