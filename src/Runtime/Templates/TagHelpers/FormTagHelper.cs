using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UrlFramework.Templates;

namespace UrlFramework.TagHelpers;

/// <summary>
/// Lets a form's method be <c>put</c>, <c>patch</c> or <c>delete</c>, and adds the token to <c>&lt;form antiforgery&gt;</c>.
/// </summary>
[HtmlTargetElement("form", Attributes = "method")]
[HtmlTargetElement("form", Attributes = "antiforgery")]
public sealed class FormTagHelper : TemplateTagHelper
{
    private const string Override = "_method=";

    private static readonly string[] s_overridden = [HttpMethods.Put, HttpMethods.Patch, HttpMethods.Delete];

    /// <summary>Whether the form gets the hidden field that <c>[RequireAntiforgeryToken]</c> asks for.</summary>
    public bool Antiforgery { get; set; }

    /// <inheritdoc/>
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        var own = new OwnAttributes(context, output);
        if (Overridden(own.Text("method")) is { } method)
        {
            output.Attributes.SetAttribute("method", "post");
            output.Attributes.SetAttribute("action", WithMethod(own.Text("action"), method));
        }

        var token = Antiforgery ? TokenField() : null;
        Open(context, output).EndAfterChildren(token);
    }

    private static string? Overridden(string? method)
    {
        foreach (var known in s_overridden)
        {
            if (known.Equals(method, StringComparison.OrdinalIgnoreCase))
            {
                return known;
            }
        }

        return null;
    }

    private string WithMethod(string? action, string method)
    {
        var (url, fragment) = SplitBefore(action ?? "", '#');

        // With no URL a form posts to its page, query included.
        var isOwnPage = url.Length == 0 && Host.Page.HasRequest;
        var (path, query) = SplitBefore(isOwnPage ? Host.HttpContext.Request.QueryString.ToUriComponent() : url, '?');
        var others = query.TrimStart('?').Split('&', StringSplitOptions.RemoveEmptyEntries)
            .Where(static pair => !pair.StartsWith(Override, StringComparison.OrdinalIgnoreCase));
        return $"{path}?{string.Join('&', others.Append(Override + method))}{fragment}";
    }

    private static (string Head, string Tail) SplitBefore(string text, char mark)
    {
        var at = text.IndexOf(mark);
        return at < 0 ? (text, "") : (text[..at], text[at..]);
    }

    private string TokenField()
    {
        var antiforgery = Host.Page.Services.GetService<IAntiforgery>()
            ?? throw new InvalidOperationException("<form antiforgery> needs builder.Services.AddAntiforgery().");
        var tokens = antiforgery.GetAndStoreTokens(Host.HttpContext);
        var encoder = Host.Page.Output.Encoder;
        var token = encoder.Encode(tokens.RequestToken ?? "");
        return $"""<input type="hidden" name="{encoder.Encode(tokens.FormFieldName)}" value="{token}">""";
    }
}
