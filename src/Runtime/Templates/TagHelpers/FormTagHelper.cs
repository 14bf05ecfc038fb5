using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UrlFramework.Templates;

namespace UrlFramework.TagHelpers;

/// <summary>
/// Lets a form's method, and that of its buttons, be <c>put</c>, <c>patch</c> or <c>delete</c>. A posted form with typed fields gets
/// the record of what it shows, and <c>&lt;form antiforgery&gt;</c> gets the token.
/// </summary>
[HtmlTargetElement("form", Attributes = "method")]
[HtmlTargetElement("form", Attributes = "antiforgery")]
public sealed class FormTagHelper : TemplateTagHelper
{
    /// <summary>Whether the form gets the hidden field that <c>[RequireAntiforgeryToken]</c> asks for.</summary>
    public bool Antiforgery { get; set; }

    /// <inheritdoc/>
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        var target = new FormTarget(output.Own("method"), output.Own("action"));
        if (target.Url(Host.Page) is { } url)
        {
            Host.Page.Site.Methods.CheckOverride();
            output.Attributes.SetAttribute("method", "post");
            output.Attributes.SetAttribute("action", url);
        }

        var token = Antiforgery ? TokenField() : null;
        Host.Tags.OpenWithChildren(new OpenForm(Host.Page, target));
        Open(context, output).EndAfterChildren(token);
    }

    private string TokenField()
    {
        var antiforgery = Host.Page.Services.GetService<IAntiforgery>()
            ?? throw new InvalidOperationException("<form antiforgery> needs builder.Services.AddAntiforgery().");
        var tokens = antiforgery.GetAndStoreTokens(Host.HttpContext);
        return FieldMarkup.Hidden(Host.Page.Output, tokens.FormFieldName, tokens.RequestToken ?? "");
    }
}
