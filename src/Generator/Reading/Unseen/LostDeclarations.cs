using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>
/// Reports the attributes, constants and types of a controller that are not found. Generators cannot see each other's
/// output, so the compiler may well find them, and would then build an app that goes without.
/// </summary>
internal static class LostDeclarations
{
    // Losing one of these costs a line of the OpenAPI document, and lets nobody in.
    private static readonly HashSet<string> s_descriptions =
    [
        "DescriptionAttribute", "DisplayAttribute", "DisplayNameAttribute", "EndpointDescriptionAttribute", "EndpointSummaryAttribute",
        "TagsAttribute", "ProducesResponseTypeAttribute", "ProducesDefaultResponseTypeAttribute", "ApiExplorerSettingsAttribute",
    ];

    public static void Check(ControllerSource controller, InputSymbols inputs)
    {
        var scope = controller.Scope;
        foreach (var owner in controller.Endpoints)
        {
            CheckAttributes(scope, owner, UnseenCause.UnresolvedAttribute);
        }

        foreach (var input in inputs.Values.Concat(inputs.Models))
        {
            CheckAttributes(scope, input, UnseenCause.UnresolvedInputAttribute);
        }

        foreach (var parameter in inputs.Values.OfType<IParameterSymbol>())
        {
            CheckDefault(scope, parameter);
        }

        foreach (var type in inputs.Named.Where(static type => type.TypeKind == TypeKind.Error))
        {
            scope.Report(new Fault(UnseenCause.UnresolvedType, scope.PlaceOf(scope.Type), scope.Type.Name, type.Name));
        }
    }

    /// <summary>Reports the attributes of ours on the assembly, which shape every route.</summary>
    public static IEnumerable<Fault> OnAssembly(Compilation compilation) => compilation.Assembly.GetAttributes()
        .Where(static attribute => attribute.AttributeClass?.IsIn(Symbols.Ours) == true && !attribute.Is(Symbols.Ours, "ExcludeRoutes"))
        .Where(static attribute => attribute.IsBroken() && NamesSomething(attribute))
        .Select(attribute => new Fault(UnseenCause.UnresolvedAttribute, Places.Of(attribute.Source(compilation)), attribute.ShortName()));

    /// <summary>Whether an attribute uses a name that could be another generator's. If not, its error is only the compiler's.</summary>
    private static bool NamesSomething(AttributeData attribute) => attribute.AttributeClass.IsUnresolved()
        || (attribute.ApplicationSyntaxReference?.GetSyntax() is AttributeSyntax { ArgumentList.Arguments: var arguments }
            && arguments.Any(static argument => argument.Expression.DescendantNodesAndSelf().Any(static node => node is SimpleNameSyntax)));

    private static void CheckAttributes(ControllerScope scope, ISymbol owner, UnseenCause cause)
    {
        foreach (var attribute in owner.GetAttributes())
        {
            if (attribute.IsBroken() && attribute.Source(scope.Compilation) is { } source
                && NamesSomething(attribute) && Matters(attribute))
            {
                var isDescription = s_descriptions.Contains(attribute.AttributeClass!.Name);
                var reported = isDescription ? UnseenCause.UnresolvedInputAttribute : cause;
                scope.Report(new Fault(reported, Places.Of(source), attribute.ShortName()));
            }
        }
    }

    // Validators are left out here, because a broken one is reported as an error of the parameter that reaches it.
    private static bool Matters(AttributeData attribute) => attribute.AttributeClass is { } type
        && !type.Is("System", "ObsoleteAttribute")
        && AttributeKinds.Of(type) is not (AttributeKind.ForTools or AttributeKind.Validator);

    private static void CheckDefault(ControllerScope scope, IParameterSymbol parameter)
    {
        if (parameter is not { IsOptional: true, DeclaringSyntaxReferences: [var reference] } || parameter.Type.IsUnresolved()
            || parameter is { HasExplicitDefaultValue: true, ExplicitDefaultValue: not null }
            || !scope.Compilation.ContainsSyntaxTree(reference.SyntaxTree))
        {
            return;
        }

        if (reference.GetSyntax() is ParameterSyntax { Default.Value: var value }
            && value is not (LiteralExpressionSyntax or DefaultExpressionSyntax or BaseObjectCreationExpressionSyntax)
            && !scope.Compilation.GetSemanticModel(value.SyntaxTree).GetConstantValue(value).HasValue)
        {
            scope.Report(new Fault(UnseenCause.UnresolvedDefault, scope.PlaceOf(parameter), parameter.Name));
        }
    }
}
