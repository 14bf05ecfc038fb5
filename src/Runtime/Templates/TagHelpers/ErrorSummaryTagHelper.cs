using Microsoft.AspNetCore.Razor.TagHelpers;
using UrlFramework.Templates;

namespace UrlFramework.TagHelpers;

/// <summary><c>&lt;ul error-summary="Model.Errors"&gt;</c> gets an item for each message, in the order of the fields.</summary>
[HtmlTargetElement(Attributes = "error-summary")]
public sealed class ErrorSummaryTagHelper : TemplateTagHelper
{
    /// <summary>A form's <c>Errors</c>.</summary>
    public FormErrors? ErrorSummary { get; set; }

    /// <inheritdoc/>
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        var errors = ErrorSummary ?? throw new InvalidOperationException($"The errors in <{context.TagName} error-summary> are null.");
        if (errors.Count == 0)
        {
            Open(context, output).EndEmpty();
            return;
        }

        // Any other element, such as a div with a heading, needs a list to hold the items.
        var isList = output.TagName.ToLowerInvariant() is "ul" or "ol" or "menu";
        var items = Items(errors, Host.Page.Output);
        Open(context, output).EndAfterChildren(isList ? items : $"<ul>{items}</ul>");
    }

    private static string Items(FormErrors errors, PageOutput page)
    {
        var start = page.Buffer.Length;
        foreach (var (_, messages) in errors)
        {
            for (var i = 0; i < messages.Count; i++)
            {
                page.Write("<li>");
                page.WriteEncoded(messages[i]);
                page.Write("</li>");
            }
        }

        return page.Buffer.Cut(start);
    }
}
