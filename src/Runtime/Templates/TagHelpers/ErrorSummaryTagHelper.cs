using Microsoft.AspNetCore.Razor.TagHelpers;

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

        var encoder = Host.Page.Output.Encoder;
        var items = string.Concat(errors.Values.SelectMany(static messages => messages).Select(text => $"<li>{encoder.Encode(text)}</li>"));

        // An element that is no list, such as a div with a heading, needs one to hold the items.
        var isList = output.TagName.ToLowerInvariant() is "ul" or "ol" or "menu";
        Open(context, output).EndAfterChildren(isList ? items : $"<ul>{items}</ul>");
    }
}
