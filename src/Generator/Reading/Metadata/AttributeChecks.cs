using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Reports the attributes on a controller's classes and members that would not do what they say.</summary>
internal static class AttributeChecks
{
    private static readonly HashSet<string> s_filters =
        ["BeforeFilter", "BeforeFilterAsync", "AfterFilter", "AfterFilterAsync", "OnException", "OnExceptionAsync"];

    public static bool IsBeforeFilter(ISymbol member) =>
        member is IMethodSymbol { IsOverride: true, Name: "BeforeFilter" or "BeforeFilterAsync" };

    /// <summary>Whether an attribute on <c>BeforeFilter</c> holds for the actions that it runs before.</summary>
    public static bool HoldsOnBeforeFilter(ITypeSymbol? type) => AttributeKinds.IsAuthorization(type) || AttributeKinds.IsAntiforgery(type);

    /// <summary>What is wrong with an attribute on a class or an action; null if nothing is.</summary>
    public static AttributeCause? OnEndpoint(INamedTypeSymbol type) => AttributeKinds.Of(type) switch
    {
        AttributeKind.RoutesInCode => AttributeCause.RoutesInCode,
        AttributeKind.MvcFilter => OfFilter(type),
        AttributeKind.MvcSelector => AttributeCause.SteersInMvc,
        AttributeKind.OnlyForMvc when type.Inherits(Symbols.Mvc, "BindPropertiesAttribute") => AttributeCause.BindsProperty,
        AttributeKind.OnlyForMvc => AttributeCause.OnlyForMvc,
        AttributeKind.Validator => AttributeCause.ValidatesNothing,
        _ => null,
    };

    /// <summary>Checks the attributes of an action that shape routes, and so never reach its metadata.</summary>
    public static void OnAction(ControllerScope scope, IMethodSymbol method, List<AttributeData> attributes)
    {
        if (attributes.Find(Symbols.Mvc, "Area") is { } area)
        {
            scope.Report(new Fault(AttributeCause.AreaOnAction, scope.PlaceOf(area, method), area.ShortName()));
        }
    }

    /// <summary>Checks the members that are no actions.</summary>
    public static void OnOtherMembers(ControllerScope scope)
    {
        foreach (var member in scope.Lineage.SelectMany(static owner => owner.GetMembers()))
        {
            foreach (var attribute in member.GetAttributes())
            {
                if (attribute.AttributeClass is { TypeKind: not TypeKind.Error } type && OnMember(scope, member, type) is { } cause)
                {
                    scope.Report(new Fault(cause, scope.PlaceOf(attribute, member), attribute.ShortName(), member.Name));
                }
            }
        }
    }

    private static AttributeCause? OnMember(ControllerScope scope, ISymbol member, INamedTypeSymbol type) => member switch
    {
        IPropertySymbol or IFieldSymbol => OnProperty(type),
        IMethodSymbol { IsOverride: true } when s_filters.Contains(member.Name) => OnFilter(member, type),
        IMethodSymbol { MethodKind: MethodKind.Ordinary } method when !ActionMethods.HasActionForm(method, scope.Type) =>
            OnHelper(method, type),
        _ => null,
    };

    private static AttributeCause? OnProperty(INamedTypeSymbol type)
    {
        if (type.Inherits(Symbols.Mvc, "TempDataAttribute") || type.Inherits(Symbols.Mvc, "ViewDataAttribute"))
        {
            return AttributeCause.SharesProperty;
        }

        if (AttributeKinds.Of(type) == AttributeKind.Validator)
        {
            return AttributeCause.ValidatesNothing;
        }

        // [BindNever] and [ValidateNever] ask for what is true of a controller's property anyway.
        var asksNothing = type.Is(Symbols.Binding, "BindNeverAttribute")
            || type.Is(Symbols.Binding + ".Validation", "ValidateNeverAttribute");
        var asksBinding = AttributeKinds.IsForTheWeb(type) || type.Inherits(Symbols.Services, "FromKeyedServicesAttribute");
        return asksBinding && !asksNothing ? AttributeCause.BindsProperty : null;
    }

    private static AttributeCause? OnFilter(ISymbol filter, INamedTypeSymbol type)
    {
        if (HoldsOnBeforeFilter(type) && IsBeforeFilter(filter))
        {
            return null;
        }

        if (AttributeKinds.IsGuard(type))
        {
            return AttributeCause.GuardOnOtherMethod;
        }

        if (HoldsOnBeforeFilter(type) || IsAuthorizationFilter(type))
        {
            return AttributeCause.RestrictsOnOtherFilter;
        }

        if (AttributeKinds.Of(type) == AttributeKind.Validator)
        {
            return AttributeCause.ValidatesNothing;
        }

        return AttributeKinds.IsForTheWeb(type) && !type.Is(Symbols.Mvc, "NonActionAttribute") ? AttributeCause.OnFilter : null;
    }

    private static AttributeCause? OnHelper(IMethodSymbol method, INamedTypeSymbol type)
    {
        if (AttributeKinds.IsGuard(type) && method.DeclaredAccessibility != Accessibility.Public)
        {
            return AttributeCause.GuardOnOtherMethod;
        }

        var isKnownAsHelper = method.GetAttributes().Has(Symbols.Mvc, "NonAction");
        return AttributeKinds.IsForTheWeb(type) && !isKnownAsHelper ? AttributeCause.OnOtherMethod : null;
    }

    private static bool IsAuthorizationFilter(INamedTypeSymbol type) =>
        type.Implements(Symbols.Mvc + ".Filters", "IAuthorizationFilter")
            || type.Implements(Symbols.Mvc + ".Filters", "IAsyncAuthorizationFilter");

    private static string? MvcNameOf(INamedTypeSymbol type) => type.Lineage().FirstOrDefault(static each => each.IsIn(Symbols.Mvc))?.Name;

    private static AttributeCause OfFilter(INamedTypeSymbol type) => MvcNameOf(type) switch
    {
        "ValidateAntiForgeryTokenAttribute" or "AutoValidateAntiforgeryTokenAttribute" => AttributeCause.MvcAntiforgeryFilter,
        "ResponseCacheAttribute" => AttributeCause.MvcCacheFilter,
        "ApiControllerAttribute" or "ProducesAttribute" => AttributeCause.MvcApiFilter,
        _ => AttributeCause.MvcFilter,
    };
}
