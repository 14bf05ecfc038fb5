using Microsoft.CodeAnalysis;

namespace UrlFramework.Generators.Reading;

/// <summary>Tells which classes are controllers.</summary>
internal static class ControllerClasses
{
    /// <summary>Whether a class is published.</summary>
    public static bool IsController(INamedTypeSymbol type)
    {
        if (type is not { TypeKind: TypeKind.Class, IsGenericType: false, Name.Length: > 0 })
        {
            return false;
        }

        var hasForm = type.IsStatic ? IsModule(type) : !type.IsAbstract && type.BaseType.Inherits(Symbols.Ours, "ActionController");
        return hasForm && !IsOptedOut(type) && !TestDoubles.Includes(type);
    }

    public static bool IsModule(INamedTypeSymbol type) => type.GetAttributes().Has(Symbols.Ours, "ActionModule");

    /// <summary>Whether its methods can be served: by the class itself, or by a controller that derives from it.</summary>
    public static bool MayServe(INamedTypeSymbol type) => type.Inherits(Symbols.Ours, "ActionController") || IsModule(type);

    /// <summary>The class and its bases below <c>ActionController</c>, the nearest first.</summary>
    public static List<INamedTypeSymbol> Of(INamedTypeSymbol controller) =>
    [
        .. controller.Lineage()
            .TakeWhile(static owner => owner.SpecialType != SpecialType.System_Object && !owner.Is(Symbols.Ours, "ActionController")),
    ];

    // As in MVC, the attribute is inherited. ActionController has it only to keep MVC away.
    private static bool IsOptedOut(INamedTypeSymbol type) =>
        Of(type).Exists(static owner => owner.GetAttributes().Has(Symbols.Mvc, "NonController"));
}
