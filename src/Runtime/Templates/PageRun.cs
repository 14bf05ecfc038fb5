using System.Buffers;
using System.Text.Encodings.Web;
using UrlFramework.Http;
using UrlFramework.Links;

namespace UrlFramework.Templates;

/// <summary>What the templates of one rendering share: an action's page, an error page, or a mail.</summary>
internal sealed class PageRun(TemplateSite site, HtmlEncoder encoder)
{
    private static readonly SearchValues<string> s_formTag = SearchValues.Create(["<form"], StringComparison.Ordinal);

    /// <summary>The request that is answered; null for a mail.</summary>
    public HttpContext? Request { private get; init; }

    /// <summary>The action that returned the page; null for an error page or a mail.</summary>
    public IPageContext? Action { get; init; }

    /// <summary>The request's services, or those of a mail's own scope.</summary>
    public IServiceProvider Services
    {
        get => field ?? HttpContext.RequestServices;
        init;
    }

    public TemplateSite Site => site;

    public PageOutput Output { get; } = new(encoder);

    /// <summary>The <c>&lt;form method&gt;</c> whose children are being written; null outside one.</summary>
    public OpenForm? Form { get; set; }

    /// <summary>The field of the <c>&lt;select&gt;</c> whose children are being written; null outside one.</summary>
    public FormField? Select { get; set; }

    /// <summary>Whether it is a fragment that has opened no form so far. A script must then be adding its controls to one.</summary>
    public bool IsPartOfForm => HasRequest && AjaxRequest.Is(HttpContext.Request) && Output.Count(0, s_formTag) == 0;

    public bool HasRequest => Request is not null;

    /// <summary>The server reuses a context, so a task that a template left running must not reach it.</summary>
    public HttpContext HttpContext => Output.IsClosed
        ? throw new InvalidOperationException("A template is still running after its page was sent. Await each partial and task.")
        : Request ?? throw new InvalidOperationException(
            "ITemplateRenderer renders with no request. Pass what the template needs in its model.");

    public ViewValues ViewData => field ??= Action?.ViewData ?? [];

    public string UrlFor(string routeName, object?[]? arguments) =>
        Action?.Links.ToRoute(routeName, arguments) ?? ActionLinks.ToRoute(Site.Links, null, routeName, arguments);

    public string AbsoluteUrl(string link)
    {
        ArgumentNullException.ThrowIfNull(link);
        if (HasRequest)
        {
            return ActionLinks.Absolute(HttpContext.Request, link);
        }

        if (!link.StartsWith('/'))
        {
            return link;
        }

        var start = LinkScope.Current?.Start;
        return start is null or "" or ['/', ..]
            ? throw new InvalidOperationException("With no request, AbsoluteUrl needs an absolute baseUrl in the call of RenderAsync.")
            : new Uri(start).GetLeftPart(UriPartial.Authority) + link;
    }
}
