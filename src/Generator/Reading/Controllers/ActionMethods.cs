using Microsoft.CodeAnalysis;

namespace UrlFramework.Generators.Reading;

/// <summary>Finds the methods of a controller that can be actions.</summary>
internal static class ActionMethods
{
    private static readonly SymbolDisplayFormat s_signature =
        SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.ExpandValueTuple);

    /// <summary>The class's own first. One that is overridden or hidden is left out.</summary>
    public static IEnumerable<IMethodSymbol> Of(INamedTypeSymbol controller)
    {
        var classes = ControllerClasses.Of(controller);
        Dictionary<string, List<IMethodSymbol>> nearer = [];
        foreach (var method in classes.SelectMany(static owner => owner.GetMembers().OfType<IMethodSymbol>()))
        {
            if (!nearer.TryGetValue(method.Name, out var overloads))
            {
                overloads = [];
                nearer[method.Name] = overloads;
            }

            var isHidden = overloads.Exists(other => Hides(other, method));
            overloads.Add(method);

            var isOurs = classes.Contains(method.Lineage().Last().ContainingType, SymbolEqualityComparer.Default);
            if (!isHidden && isOurs && HasActionForm(method, controller))
            {
                yield return method;
            }
        }
    }

    /// <summary>Those of <see cref="Of"/> that are not marked <c>[NonAction]</c>.</summary>
    public static IEnumerable<IMethodSymbol> Meant(INamedTypeSymbol controller) => Of(controller).Where(IsMeant);

    /// <summary>Whether a method's name and modifiers are those of an action.</summary>
    public static bool HasActionForm(IMethodSymbol method, INamedTypeSymbol controller) =>
        method is { MethodKind: MethodKind.Ordinary, IsImplicitlyDeclared: false, DeclaredAccessibility: Accessibility.Public }
        && method.Name is [not '_', ..] and not ("Dispose" or "DisposeAsync")
        && method.IsStatic == controller.IsStatic;

    /// <summary>False for one that is marked <c>[NonAction]</c>, or overrides one that is.</summary>
    public static bool IsMeant(IMethodSymbol method) =>
        !method.Lineage().Any(static declaration => declaration.GetAttributes().Has(Symbols.Mvc, "NonAction"));

    private static bool Hides(IMethodSymbol nearer, IMethodSymbol method) =>
        nearer.Lineage().Contains(method, SymbolEqualityComparer.Default)
        || (nearer.Arity == method.Arity && nearer.Parameters.Select(Signature).SequenceEqual(method.Parameters.Select(Signature)));

    private static string Signature(IParameterSymbol parameter) => parameter.RefKind + parameter.Type.ToDisplayString(s_signature);
}
