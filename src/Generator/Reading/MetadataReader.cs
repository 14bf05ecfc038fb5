using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Routing;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Reading;

/// <summary>Picks the attributes that become an action's endpoint metadata, from its base class to its own method.</summary>
internal sealed class MetadataReader(ControllerScope scope)
{
    private const string Authorization = "Microsoft.AspNetCore.Authorization";

    private readonly List<AttributeData> _class = Inherited(scope.Lineage);

    // A guard on any override of the filter holds, even if a later override does not repeat it.
    private readonly List<AttributeData> _filter =
    [
        .. Enumerable.Reverse(scope.Lineage).SelectMany(static owner => owner.GetMembers("BeforeFilter").AddRange(owner.GetMembers("BeforeFilterAsync")))
            .Where(static member => member.IsOverride).SelectMany(static member => member.GetAttributes())
            .Where(static attribute => IsGuard(attribute) || attribute.AttributeClass.Implements(Authorization, "IAuthorizeData")),
    ];

    public static bool IsGuard(AttributeData attribute) => attribute.AttributeClass?.BaseType.Is(Symbols.Ours, "GuardAttribute") == true;

    public static List<string> GuardLabelsOf(List<AttributeData> metadata) =>
        metadata.Exists(static attribute => attribute.AttributeClass.Implements(Authorization, "IAllowAnonymous")) ? [] : [.. metadata.Select(Label).OfType<string>().Distinct()];

    /// <summary>The hosts and content types that routing tells equal patterns apart by. Of each, the last attribute counts.</summary>
    public static List<string> SelectorsOf(List<AttributeData> metadata) =>
    [
        .. metadata.FindLast(static attribute => attribute.Is("Microsoft.AspNetCore.Routing", "Host"))?.Texts().Select(static host => "host:" + host.Replace(" ", "").ToLowerInvariant()) ?? [],
        .. metadata.FindLast(static attribute => attribute.Is(Symbols.Mvc, "Consumes"))?.Texts().Select(static type => "type:" + type.Replace(" ", "").ToLowerInvariant()) ?? [],
    ];

    public List<AttributeData> Read(IMethodSymbol method, bool hasAttributes, bool usesFilters) =>
        [.. _class, .. usesFilters ? _filter : [], .. hasAttributes ? Inherited(method.Lineage()) : []];

    /// <summary>The expression that makes an attribute; null if it is left out.</summary>
    public string? Make(AttributeData attribute, IMethodSymbol method)
    {
        var type = attribute.AttributeClass!;
        var name = Naming.WithoutSuffix(type.Name, "Attribute");
        if (type.Implements("Microsoft.AspNetCore.Mvc.Routing", "IRouteTemplateProvider") || type.Implements("Microsoft.AspNetCore.Mvc.Routing", "IActionHttpMethodProvider")
            || type.Inherits(Symbols.Mvc, "AreaAttribute"))
        {
            scope.Fail(Rules.CannotServe, scope.At(attribute, method), $"[{name}] decides on routes in code, which cannot run at compile time. Use [Route], [Area] and the verb attributes themselves.");
            return null;
        }

        if (type.Implements("Microsoft.AspNetCore.Mvc.Filters", "IFilterMetadata") && !WorksAsMetadata(type))
        {
            scope.Report(Rules.CannotServe, scope.At(attribute, method), $"[{name}] is an MVC filter, which would not run here. {Replacement(name)}");
        }

        // One that a library keeps to itself is of no use to this app, unless it guards the action.
        var code = scope.Code.Attribute(attribute);
        if (code is null && attribute.AttributeConstructor is not null && (attribute.Source(scope.Compilation) is not null || Label(attribute) is not null))
        {
            scope.Fail(Rules.CannotServe, scope.At(attribute, method), $"[{name}] cannot become endpoint metadata, because generated code cannot name it or one of its arguments. Make them internal or public.");
        }

        return code;
    }

    private static string Replacement(string name) => name switch
    {
        "ValidateAntiForgeryToken" or "AutoValidateAntiforgeryToken" => "Use [RequireAntiforgeryToken].",
        "ResponseCache" => "Use [OutputCache], or set the headers in a filter.",
        "ApiController" or "Produces" => "Use [JsonAction]; input is validated without it.",
        _ => "Override BeforeFilter or AfterFilter, or use an endpoint filter.",
    };

    private static bool WorksAsMetadata(INamedTypeSymbol type) =>
        type.AllInterfaces.Any(static candidate => candidate.Name is "IRequestSizeLimitMetadata" or "IFormOptionsMetadata" or "IAcceptsMetadata" or "ISkipStatusCodePagesMetadata")
        || type.Inherits(Symbols.Mvc, "ProducesResponseTypeAttribute") || type.Is(Symbols.Mvc, "ProducesDefaultResponseTypeAttribute");

    private static string? Label(AttributeData attribute) => attribute.AttributeClass switch
    {
        { Name: var name } when IsGuard(attribute) => name switch
        {
            "LoginRequiredAttribute" => GuardLabels.Login,
            "SuperuserRequiredAttribute" => GuardLabels.Superuser,
            "PermissionRequiredAttribute" => GuardLabels.Permission(attribute.Text()),
            _ => GuardLabels.Group(attribute.Texts()),
        },
        _ when attribute.Is(Authorization, "Authorize") =>
            GuardLabels.Authorize(attribute.Named("Policy") as string ?? attribute.Text(), attribute.Named("Roles") as string, attribute.Named("AuthenticationSchemes") as string),
        { } type when type.Implements(Authorization, "IAuthorizeData") || type.Implements(Authorization, "IAuthorizationRequirementData") => $"authorize({type.Name})",
        _ => null,
    };

    /// <summary>The attributes that apply by the CLR's rules of inheritance, the nearest last.</summary>
    private static List<AttributeData> Inherited(IEnumerable<ISymbol> lineage)
    {
        List<AttributeData> found = [];
        var isOwn = true;
        foreach (var symbol in lineage)
        {
            var nearer = found;
            found = [.. symbol.GetAttributes().Where(attribute => IsMetadata(attribute) && (isOwn || IsInherited(attribute, nearer))), .. nearer];
            isOwn = false;
        }

        return found;
    }

    private static bool IsInherited(AttributeData attribute, List<AttributeData> nearer)
    {
        var usage = attribute.AttributeClass.Lineage().SelectMany(static type => type.GetAttributes()).Find("System", "AttributeUsage");
        return usage.Named("Inherited") is not false
            && (usage.Named("AllowMultiple") is true || !nearer.Exists(other => SymbolEqualityComparer.Default.Equals(other.AttributeClass, attribute.AttributeClass)));
    }

    private static bool IsMetadata(AttributeData attribute) => attribute.AttributeClass switch
    {
        null or { TypeKind: TypeKind.Error } => false,
        var type when type.IsIn(Symbols.Ours) => IsGuard(attribute) || type.Name is "AllowCrossSiteAttribute" or "RenderAsAttribute",
        var type when type.IsIn(Symbols.Mvc) => !RouteDeclarations.IsRouting(attribute) && type.Name is not ("AreaAttribute" or "ActionNameAttribute" or "NonControllerAttribute"),
        var type => type.ContainingNamespace.ToDisplayString().Split('.') is not ["System", "Runtime" or "Diagnostics" or "CodeDom" or "Reflection", ..],
    };
}
