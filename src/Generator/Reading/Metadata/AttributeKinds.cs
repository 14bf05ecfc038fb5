using Microsoft.CodeAnalysis;

namespace UrlFramework.Generators.Reading;

/// <summary>What an attribute's class is to us.</summary>
internal enum AttributeKind
{
    /// <summary>It is for the compiler or a tool.</summary>
    ForTools,

    /// <summary>The generator reads it: it shapes routes, names, templates or renderers.</summary>
    Declaration,

    /// <summary>It works as endpoint metadata, or is nothing that ASP.NET Core knows.</summary>
    Metadata,

    /// <summary>A subclass that works out a route, a method or an area in code.</summary>
    RoutesInCode,

    MvcFilter,

    /// <summary>An action constraint or a convention, with which MVC picks or rewrites actions.</summary>
    MvcSelector,

    /// <summary>Anything else of MVC's.</summary>
    OnlyForMvc,

    Validator,
}

/// <summary>Sorts attributes. Of MVC's, only those that are listed here count as working, and a subclass counts as its base.</summary>
internal static class AttributeKinds
{
    public const string Authorization = "Microsoft.AspNetCore.Authorization";

    private static readonly string[] s_toolNamespaces = ["System.Runtime", "System.Diagnostics", "System.CodeDom", "System.Reflection"];

    private static readonly HashSet<string> s_ourMetadata = ["AllowCrossSiteAttribute", "RenderAsAttribute"];

    private static readonly Dictionary<string, string> s_verbs = new()
    {
        ["HttpGetAttribute"] = "GET",
        ["HttpPostAttribute"] = "POST",
        ["HttpPutAttribute"] = "PUT",
        ["HttpDeleteAttribute"] = "DELETE",
        ["HttpPatchAttribute"] = "PATCH",
        ["HttpHeadAttribute"] = "HEAD",
        ["HttpOptionsAttribute"] = "OPTIONS",
    };

    private static readonly HashSet<string> s_mvcDeclarations =
    [
        "AcceptVerbsAttribute", "ActionNameAttribute", "AreaAttribute", "NonActionAttribute", "NonControllerAttribute", "RouteAttribute",
    ];

    // Routing, the middleware or the OpenAPI description reads these, or they say only what holds anyway.
    private static readonly HashSet<string> s_mvcMetadata =
    [
        "ApiExplorerSettingsAttribute", "ConsumesAttribute", "ControllerAttribute", "DisableRequestSizeLimitAttribute",
        "NonViewComponentAttribute", "ProducesDefaultResponseTypeAttribute", "ProducesResponseTypeAttribute", "RequestFormLimitsAttribute",
        "RequestSizeLimitAttribute", "SkipStatusCodePagesAttribute",
    ];

    private static readonly HashSet<string> s_mvcMetadataInterfaces =
        ["IApiDescriptionVisibilityProvider", "IApiDescriptionGroupNameProvider"];

    // Attributes such as [RequestSizeLimit] are MVC filters too, but the platform enforces them from the endpoint's metadata.
    private static readonly HashSet<string> s_limitInterfaces =
        ["IRequestSizeLimitMetadata", "IFormOptionsMetadata", "IAcceptsMetadata", "ISkipStatusCodePagesMetadata"];

    private static readonly HashSet<string> s_selectorInterfaces =
        ["IActionConstraintMetadata", "IActionModelConvention", "IControllerModelConvention", "IRouteValueProvider"];

    public static bool IsGuard(ITypeSymbol? type) => type?.BaseType.Is(Symbols.Ours, "GuardAttribute") == true;

    /// <summary>Whether it keeps some users out.</summary>
    public static bool IsAuthorization(ITypeSymbol? type) =>
        IsGuard(type) || type.Implements(Authorization, "IAuthorizeData")
            || type.Implements(Authorization, "IAuthorizationRequirementData");

    public static bool IsAnonymous(ITypeSymbol? type) => type.Implements(Authorization, "IAllowAnonymous");

    public static bool IsAntiforgery(ITypeSymbol? type) => type.Implements("Microsoft.AspNetCore.Antiforgery", "IAntiforgeryMetadata");

    /// <summary>Whether ASP.NET Core or UrlFramework gives it a meaning, so that its author expects an effect of them.</summary>
    public static bool IsForTheWeb(INamedTypeSymbol type) => type.Lineage().Concat(type.AllInterfaces)
        .Any(static each => each.IsIn(Symbols.Ours) || each.IsBelow("Microsoft.AspNetCore"));

    /// <summary>The HTTP method of an attribute such as <c>[HttpGet]</c>; null for any other.</summary>
    public static string? VerbOf(INamedTypeSymbol? type) =>
        type is not null && s_verbs.TryGetValue(type.Name, out var verb) && type.IsIn(Symbols.Mvc) ? verb : null;

    public static AttributeKind Of(INamedTypeSymbol type)
    {
        if (type.IsIn(Symbols.Ours))
        {
            return IsGuard(type) || s_ourMetadata.Contains(type.Name) ? AttributeKind.Metadata : AttributeKind.Declaration;
        }

        if (type.IsIn(Symbols.Mvc) && (s_mvcDeclarations.Contains(type.Name) || VerbOf(type) is not null))
        {
            return AttributeKind.Declaration;
        }

        if (s_toolNamespaces.Any(type.IsBelow))
        {
            return AttributeKind.ForTools;
        }

        return type.Inherits(Symbols.Annotations, "ValidationAttribute") ? AttributeKind.Validator : ByRoleInMvc(type);
    }

    private static AttributeKind ByRoleInMvc(INamedTypeSymbol type)
    {
        var mvcBase = type.Lineage().FirstOrDefault(static each => each.IsBelow(Symbols.Mvc));
        var working = type.Lineage().FirstOrDefault(static each => each.IsIn(Symbols.Mvc) && s_mvcMetadata.Contains(each.Name));

        // The interfaces of an attribute that is known to work are ignored. Only those that a subclass adds give it a role.
        HashSet<string> roles =
        [
            .. type.AllInterfaces.Where(static each => each.IsBelow(Symbols.Mvc))
                .Except<INamedTypeSymbol>(working?.AllInterfaces ?? [], SymbolEqualityComparer.Default)
                .Select(static each => each.Name),
        ];
        roles.ExceptWith(s_mvcMetadataInterfaces);
        if (type.AllInterfaces.Any(static each => s_limitInterfaces.Contains(each.Name)))
        {
            roles.ExceptWith(["IFilterMetadata", "IOrderedFilter"]);
        }

        if (roles.Overlaps(["IRouteTemplateProvider", "IActionHttpMethodProvider"]) || type.Inherits(Symbols.Mvc, "AreaAttribute"))
        {
            return AttributeKind.RoutesInCode;
        }

        if (roles.Any(static role => role.Contains("Filter")))
        {
            return AttributeKind.MvcFilter;
        }

        if (roles.Overlaps(s_selectorInterfaces))
        {
            return AttributeKind.MvcSelector;
        }

        return roles.Count > 0 || (mvcBase is not null && working is null) ? AttributeKind.OnlyForMvc : AttributeKind.Metadata;
    }
}
