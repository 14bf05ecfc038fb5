using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Checks;

namespace UrlFramework.Generators.Reading;

/// <summary>Works out how a controller is made for a request.</summary>
internal static class ConstructorReader
{
    /// <summary>The expression that makes it; null after reporting that there is none.</summary>
    public static string? Read(ControllerScope scope)
    {
        var type = scope.Type;
        var usable = type.InstanceConstructors.Where(scope.Code.CanUse).ToList();
        var marked = usable.FindAll(static constructor => constructor.GetAttributes().Has(Symbols.Services, "ActivatorUtilitiesConstructor"));
        var visible = usable.FindAll(static constructor => constructor.DeclaredAccessibility == Accessibility.Public);
        var candidates = marked.Count > 0 ? marked : visible.Count > 0 ? visible : usable;
        var longest = candidates.FindAll(constructor => constructor.Parameters.Length == candidates.Max(static other => other.Parameters.Length));
        if (longest is not [var chosen])
        {
            return Fail(scope, type, longest.Count == 0 ? "it has no public or internal constructor" : "it has several constructors of the same length. Mark one [ActivatorUtilitiesConstructor]");
        }

        if (chosen.Parameters.Any(static parameter => parameter.Type.IsUnresolved()))
        {
            scope.FailQuietly();
            return null;
        }

        if (chosen.Parameters.FirstOrDefault(parameter => !IsService(scope, parameter)) is { } odd)
        {
            return Fail(scope, odd, $"its constructor's parameter '{odd.Name}' cannot be a service. Take a class or an interface, such as IOptions<T>, or give it a default");
        }

        if (!chosen.SetsRequiredMembers()
            && scope.Lineage.SelectMany(static owner => owner.GetMembers()).FirstOrDefault(static member => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true }) is { } required)
        {
            return Fail(scope, required, $"nothing sets its required member '{required.Name}'. Take it as a parameter of the constructor");
        }

        scope.Code.Note(chosen);
        var arguments = chosen.Parameters.Select(parameter => ParameterReader.Service(scope.Code, parameter, parameter.GetAttributes(), "context"));
        return $"new {scope.Code.Type(type)}({string.Join(", ", arguments)})";
    }

    private static bool IsService(ControllerScope scope, IParameterSymbol parameter) =>
        parameter.RefKind is RefKind.None or RefKind.In && !parameter.Type.IsRefLikeType && scope.Code.CanName(parameter.Type)
        && (parameter.IsOptional || parameter.GetAttributes().Has(Symbols.Services, "FromKeyedServices")
            || !(parameter.Type.IsValueType || parameter.Type.SpecialType == SpecialType.System_String || parameter.Type.Is(Symbols.Http, "HttpContext")));

    private static string? Fail(ControllerScope scope, ISymbol at, string cause)
    {
        scope.Fail(Rules.CannotServe, scope.At(at), $"'{scope.Type.Name}' cannot be created for a request: {cause}.");
        return null;
    }
}
