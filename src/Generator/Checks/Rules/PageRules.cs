using Microsoft.CodeAnalysis;

namespace UrlFramework.Generators.Checks;

/// <summary>The diagnostics about a template's markup and code.</summary>
internal static class PageRules
{
    public static readonly DiagnosticDescriptor NotAwaited = new(
        "UF091", "A partial or section is not awaited",
        "'{0}' is not awaited, so what it renders is lost or lands in the wrong place. Write '@await {0}(…)'.",
        Rules.Category, DiagnosticSeverity.Warning, true, helpLinkUri: Rules.Help + "uf091");

    public static readonly DiagnosticDescriptor UnknownAsset = new(
        "UF092", "A static asset does not exist",
        "'{0}' is no static asset of the project or its libraries. Add the file to wwwroot, or correct the name.",
        Rules.Category, DiagnosticSeverity.Warning, true, helpLinkUri: Rules.Help + "uf092");

    public static readonly DiagnosticDescriptor MvcAttribute = new(
        "UF093", "An asp- attribute does nothing",
        "MVC's '{0}' does nothing here, and is sent to the browser. Write {1} instead.",
        Rules.Category, DiagnosticSeverity.Warning, true, helpLinkUri: Rules.Help + "uf093");

    public static readonly DiagnosticDescriptor MvcElement = new(
        "UF094", "An element of MVC's does nothing",
        "MVC's <{0}> does nothing here, and is sent to the browser. Write {1} instead.",
        Rules.Category, DiagnosticSeverity.Warning, true, helpLinkUri: Rules.Help + "uf094");

    public static readonly DiagnosticDescriptor TagHelpersOff = new(
        "UF095", "UrlFramework's tag helpers are not turned on",
        "{0} is sent to the browser as it is. Put '@addTagHelper *, UrlFramework.Runtime' in Templates/_ViewImports.cshtml.",
        Rules.Category, DiagnosticSeverity.Warning, true, helpLinkUri: Rules.Help + "uf095");

    public static readonly DiagnosticDescriptor NeedsViewContext = new(
        "UF096", "A tag helper needs MVC's ViewContext",
        "'{0}' needs MVC's ViewContext, which a template does not have. " +
        "Take IHttpContextAccessor in its constructor instead, or write '@removeTagHelper {1}, {2}'.",
        Rules.Category, DiagnosticSeverity.Error, true, helpLinkUri: Rules.Help + "uf096");

    public static readonly DiagnosticDescriptor ErrorPageModel = new(
        "UF097", "An error page cannot take its model",
        "UseErrorPages() gives this page a ProblemDetails, but {0} has '@model {1}'. " +
        "Write '@model Microsoft.AspNetCore.Mvc.ProblemDetails' there, or name no model.",
        Rules.Category, DiagnosticSeverity.Warning, true, helpLinkUri: Rules.Help + "uf097");

    public static readonly DiagnosticDescriptor MalformedPartial = new(
        "UF098", "A partial element has the wrong attributes",
        "<partial> takes a name and a model, and nothing else. Write <partial name=\"cart/_row\" model=\"line\" />.",
        Rules.Category, DiagnosticSeverity.Error, true, helpLinkUri: Rules.Help + "uf098");

    public static readonly DiagnosticDescriptor MethodNotCalled = new(
        "UF080", "A method is written instead of called",
        "'{0}' is not called, so the name of a delegate type is written in place of its result. Write '{0}({1})'.",
        Rules.Category, DiagnosticSeverity.Warning, true, helpLinkUri: Rules.Help + "uf080");

    public static readonly DiagnosticDescriptor LayoutWithoutBody = new(
        "UF081", "A layout leaves its page out",
        "{0} has no '@Body', so each page that it wraps is lost. Write '@Body' where the page belongs.",
        Rules.Category, DiagnosticSeverity.Warning, true, helpLinkUri: Rules.Help + "uf081");

    public static readonly DiagnosticDescriptor ViewLocalizer = new(
        "UF082", "IViewLocalizer works only in MVC's views",
        "'{0}' would throw, because only MVC tells an IViewLocalizer which view it is in. " +
        "Write '@inject IStringLocalizer<Texts> {0}', where Texts is the class that your resources are named after.",
        Rules.Category, DiagnosticSeverity.Warning, true, helpLinkUri: Rules.Help + "uf082");

    public static readonly DiagnosticDescriptor DeadAttribute = new(
        "UF083", "An attribute reaches no tag helper",
        "'{0}' does nothing, and is sent to the browser. Write '{1}' instead.",
        Rules.Category, DiagnosticSeverity.Warning, true, helpLinkUri: Rules.Help + "uf083");
}
