using Microsoft.CodeAnalysis;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Reading;

/// <summary>The templates that an action renders.</summary>
/// <param name="Page">The name of its page.</param>
/// <param name="Ajax">The name that an attribute gives the fragment for AJAX requests; empty if none does.</param>
/// <param name="SkipsAjax">Whether an AJAX request gets the whole page.</param>
/// <param name="Borrows">Whether it renders another action's page if it has none.</param>
internal sealed record ActionTemplates(string Page, string Ajax, bool SkipsAjax, bool Borrows);

/// <summary>What a method's name, attributes and return type say about it as an action. See <see cref="ControllerHead"/>.</summary>
internal sealed class ActionHead(ControllerHead controller, IMethodSymbol method)
{
    public ControllerHead Controller => controller;

    public IMethodSymbol Method => method;

    /// <summary>Its own attributes, then those of the methods that it overrides.</summary>
    public List<AttributeData> Attributes => field ??= method.AllAttributes();

    public ActionResult Result => field ??= ActionResult.Of(method);

    public ActionName Name => field ??= Urls.Names.Of(method);

    public RouteDeclarations Routes => field ??= new RouteDeclarations(method, Attributes, Name, Urls);

    public bool HasUrl => Urls.UsesConventions || Routes.HasAny || (Urls.IsResource && Name.InResource is not null);

    public string RouteName =>
        Routes.Name ?? (Urls.Names.Area is { } area ? $"{area}_{Urls.Names.Name}_{Name.Name}" : $"{Urls.Names.Name}_{Name.Name}");

    /// <summary>The renderer attributes of the nearest declaration that has any. More than one is an error.</summary>
    public List<AttributeData> RendererAttributes => field ??= Renderers.Nearest(controller.Scope, method);

    public AttributeData? Renderer => RendererAttributes.FirstOrDefault();

    /// <summary>The table's flag for how its result is rendered; null if the result alone decides that.</summary>
    public char? RendererFlag => Renderers.FlagOf(Renderer) ?? (Result.IsPage ? TableFlags.Page : null);

    public ActionTemplates Templates => field ??= ReadTemplates();

    private ControllerUrls Urls => controller.Urls;

    /// <summary>Where to report on its URL or its template. An inherited action has those from the controller that inherits it.</summary>
    public Location At(AttributeData? attribute = null)
    {
        var scope = controller.Scope;
        var isInherited = !SymbolEqualityComparer.Default.Equals(method.ContainingType, scope.Type);
        return isInherited ? scope.At(scope.Type) : scope.At(attribute, method);
    }

    private ActionTemplates ReadTemplates()
    {
        var named = Attributes.Find(Symbols.Ours, "TemplateName");
        return new ActionTemplates(
            named.Text() ?? DefaultPage(),
            named.Named("Ajax") as string ?? "",
            SkipsAjax: Attributes.Concat(controller.Scope.Attributes).Has(Symbols.Ours, "NoAjaxPrefix"),
            Borrows: named.Text() is null && MayBorrowPage());
    }

    private string DefaultPage()
    {
        var options = controller.TemplateOptions;
        var area = Urls.Names.Area is null ? "" : Urls.Names.Area + "/";
        var folder = options.Named("Prefix") as string ?? Urls.Names.Name;
        var divider = options.Named("NoSubdirectories") is true ? "_" : "/";
        return folder.Length == 0 ? area + Name.Name : area + folder + divider + Name.Name;
    }

    private bool MayBorrowPage()
    {
        if (!Urls.IsResource || TemplateNames.LenderOf(Name.Name) is not { } lender)
        {
            return false;
        }

        // With no template, a negotiated action sends data. It must go on doing so if the lender's page is for another model.
        return RendererFlag != TableFlags.Auto || ActionMethods.Of(controller.Scope.Type).Any(other =>
            Urls.Names.Of(other).Is(lender) && SymbolEqualityComparer.Default.Equals(ActionResult.Of(other).Model, Result.Model));
    }
}
