using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Reading;

/// <summary>Reads the arguments that one <c>[RouteWith]</c> passes itself.</summary>
internal sealed class FixedArguments(ControllerScope scope, IMethodSymbol method, List<ActionParameter> parameters, AttributeData attribute)
{
    public List<FixedArgument> Read(List<Segment> segments)
    {
        List<FixedArgument> arguments = [];
        var values = attribute.Arguments().Skip(1).ToList();
        for (var i = 0; i < values.Count; i += 2)
        {
            if (i + 1 == values.Count || values[i].Scalar() is not string name)
            {
                Fail(RouteCause.FixedWithoutValue);
            }
            else if (parameters.Find(parameter => parameter.Is(name)) is not { CanBeInPath: true, IsList: false } parameter)
            {
                Fail(RouteCause.FixedUnknown, name, method.Name);
            }
            else if (arguments.Exists(other => parameter.Is(other.Key)) || new RouteStart(segments).Carries(parameter))
            {
                Fail(RouteCause.FixedTwice, name);
            }
            else if (Fix(parameter, values[i + 1]) is { } argument)
            {
                arguments.Add(argument);
            }
            else
            {
                Fail(RouteCause.FixedWrongValue, name, values[i + 1].ToCSharpString(), parameter.Type.Short());
            }
        }

        return arguments;
    }

    // A route fixes an argument to null by giving it no value. A parameter with another default would get that instead.
    private static bool TakesNull(ActionParameter parameter) =>
        parameter.Type.IsNullable() && parameter.Symbol is not { HasExplicitDefaultValue: true, ExplicitDefaultValue: not null };

    private static bool HasConstants(ITypeSymbol type) => type.TypeKind == TypeKind.Enum
        || type.SpecialType is >= SpecialType.System_Boolean and <= SpecialType.System_String and not SpecialType.System_Decimal;

    /// <summary>The argument; null if the parameter cannot be given that value.</summary>
    private FixedArgument? Fix(ActionParameter parameter, TypedConstant constant)
    {
        if (constant.Scalar() is not { } value)
        {
            return constant.IsNull && TakesNull(parameter) ? new FixedArgument(parameter.Key, null) : null;
        }

        var type = parameter.Type.Underlying();
        if (!Fits(constant, type, parameter.Simple!))
        {
            return null;
        }

        var text = ConstantReader.AsText(type, value);
        return TypeRules.Of(parameter.Simple!).Test(text) == false ? null : new FixedArgument(parameter.Key, text);
    }

    private bool Fits(TypedConstant constant, ITypeSymbol type, SimpleType simple) => constant.Value switch
    {
        // An attribute cannot hold a decimal, a date or a GUID, so those are given as text.
        string => simple.IsText || !HasConstants(type),
        _ when constant.Kind == TypedConstantKind.Enum || type.TypeKind == TypeKind.Enum =>
            SymbolEqualityComparer.Default.Equals(constant.Type, type),
        char => type.SpecialType == SpecialType.System_Char,
        int when simple.IsSmallInteger => true,
        double when type.SpecialType == SpecialType.System_Decimal => true,
        _ => scope.Compilation.HasImplicitConversion(constant.Type, type),
    };

    private void Fail(RouteCause cause, params EquatableArray<string> arguments) =>
        scope.Fail(new Fault(cause, scope.PlaceOf(attribute, method), arguments));
}
