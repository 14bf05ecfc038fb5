using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Finds the methods by which a type reads and writes itself, by the conventions of Minimal APIs.</summary>
internal static class OwnMethods
{
    public static bool IsParsable(ITypeSymbol type) =>
        type.TypeKind != TypeKind.Interface && ImplementsForItself(type, "System", "IParsable");

    /// <summary>Its static <c>TryParse</c>; of two, the one that takes a culture.</summary>
    public static ParseMethod? Parser(ITypeSymbol type)
    {
        var method = Statics(type, "TryParse")
            .Where(candidate => IsTryParse(candidate, type))
            .OrderByDescending(static candidate => candidate.Parameters.Length)
            .FirstOrDefault();
        return method is null ? null : new ParseMethod(method.Parameters.Length == 3, UseWarnings.Of(method));
    }

    /// <summary>Its static <c>BindAsync</c>; of two, the one that takes the parameter.</summary>
    public static (BindMethod Form, EquatableArray<string> Warnings)? Binder(ITypeSymbol type)
    {
        if (type.TypeKind != TypeKind.Interface && ImplementsForItself(type, Symbols.Http, "IBindableFromHttpContext"))
        {
            return (BindMethod.Interface, []);
        }

        var method = Statics(type, "BindAsync")
            .Where(candidate => IsBindAsync(candidate, type))
            .OrderByDescending(static candidate => candidate.Parameters.Length)
            .FirstOrDefault();
        if (method is null)
        {
            return null;
        }

        return (method.Parameters.Length == 1 ? BindMethod.Context : BindMethod.ContextAndParameter, UseWarnings.Of(method));
    }

    /// <summary>Whether someone wrote how it becomes text. What the compiler writes for a record is for debugging.</summary>
    public static bool WritesItself(ITypeSymbol type) => type.Implements("System", "IFormattable") || type.Lineage()
        .Where(static owner => owner.SpecialType == SpecialType.None)
        .SelectMany(static owner => owner.GetMembers("ToString"))
        .Any(static member => member is { IsOverride: true, IsImplicitlyDeclared: false }
            && !member.GetAttributes().Has("System.Runtime.CompilerServices", "CompilerGenerated"));

    private static bool ImplementsForItself(ITypeSymbol type, string space, string name) =>
        type.AllInterfaces.Any(contract => contract.Is(space, name) && contract.TypeArguments is [var self] && IsSame(self, type));

    private static IEnumerable<IMethodSymbol> Statics(ITypeSymbol type, string name) => type.Lineage()
        .SelectMany(owner => owner.GetMembers(name).OfType<IMethodSymbol>())
        .Where(static method => method is { IsStatic: true, IsAbstract: false, IsVirtual: false, IsGenericMethod: false })
        .Where(static method => method.DeclaredAccessibility == Accessibility.Public);

    private static bool IsTryParse(IMethodSymbol method, ITypeSymbol type) =>
        method is { ReturnType.SpecialType: SpecialType.System_Boolean, Parameters: [var text, .. var between, var result] }
        && text is { Type.SpecialType: SpecialType.System_String, RefKind: RefKind.None }
        && result.RefKind == RefKind.Out && IsSame(result.Type, type)
        && (between is [] || (between is [var provider] && provider.Type.Is("System", "IFormatProvider")));

    private static bool IsBindAsync(IMethodSymbol method, ITypeSymbol type) =>
        method is { ReturnType: INamedTypeSymbol { TypeArguments: [var result] } task, Parameters: [var context, .. var rest] }
        && (task.Is("System.Threading.Tasks", "ValueTask") || task.Is("System.Threading.Tasks", "Task"))
        && IsSame(result.Underlying(), type)
        && context.Type.Is(Symbols.Http, "HttpContext")
        && (rest is [] || (rest is [var parameter] && parameter.Type.Is("System.Reflection", "ParameterInfo")));

    private static bool IsSame(ITypeSymbol one, ITypeSymbol other) => SymbolEqualityComparer.Default.Equals(one, other);
}
