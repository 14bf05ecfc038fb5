using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Reading;

/// <summary>Holds an action's routes against its parameters (UF005).</summary>
internal sealed class RouteChecks(ControllerScope scope, IMethodSymbol method, List<ActionParameter> parameters)
{
    /// <summary>Every parameter of an action's own template must be one of the action's.</summary>
    public void CheckNames(List<Segment> segments, WrittenTemplate written)
    {
        var named = segments.SelectMany(static segment => segment.Parts).Where(static part => part.IsParameter).ToList();
        foreach (var part in named)
        {
            var match = parameters.Find(parameter => parameter.Is(part.Text));
            if (match is null)
            {
                var unused = parameters.Where(parameter => parameter.CanBeInPath && !named.Exists(other => parameter.Is(other.Text))).Select(static parameter => parameter.Key).ToList();
                var advice = unused.Count > 0 ? $"Did you mean '{string.Join("' or '", unused)}'?" : "Add it to the action, or remove it from the route.";
                Fail(written.Attribute, $"The route '{written.Text}' names '{part.Text}', which is not a parameter of '{method.Name}'. {advice}", (FixKeys.RouteParameter, part.Text), (FixKeys.Candidates, string.Join(",", unused)));
            }
            else if (match is { IsList: true, Source: ParameterSource.Query } && part.IsCatchAll && !match.Attributes.Has(Symbols.Mvc, "FromQuery"))
            {
                Fail(written.Attribute, $"The route '{written.Text}' names the collection '{part.Text}', which is read from the query. Declare it 'params' to read it from the path.");
            }
            else if (!match.CanBeInPath && match.Source != ParameterSource.Faulty)
            {
                Fail(written.Attribute, $"The route '{written.Text}' names '{part.Text}', which is not read from the path. Give it a simple type and no From attribute, or remove it from the route.");
            }
        }
    }

    public void CheckTypes(RouteModel route, AttributeData? attribute)
    {
        foreach (var part in route.Parameters)
        {
            if (parameters.Find(parameter => parameter.CanBeInPath && parameter.Is(part.Text)) is not { } parameter)
            {
                continue;
            }

            var type = parameter.Type.Short();
            var fault = part switch
            {
                _ when parameter.IsList && !part.IsCatchAll => $"is a list, so write it as '{{*{part.Text}}}'",
                { IsOptional: true } when !parameter.IsOptional && !parameter.Type.MayBeNull() => "is optional, but the action requires it. Give the parameter a default or a nullable type",
                { Default: not null } when parameter.IsList => "is a list, which cannot have a default",
                { Default: { } fallback } when TextSet.Of(part).Contains(fallback) == false => $"has the default '{fallback}', which is not a valid {type} there",
                { Constraints.Count: > 0, IsList: false } when TextSet.Of(part).IsEmpty() => $"has constraints that no {type} can meet, so the route never matches",
                _ => null,
            };
            if (fault is not null)
            {
                Fail(attribute, $"In the route '{route.Pattern}', '{part.Text}' {fault}.");
            }
        }
    }

    /// <summary>Every route must give each path parameter that the action requires.</summary>
    public void CheckComplete(List<DeclaredRoute> routes)
    {
        foreach (var parameter in parameters.Where(static parameter => parameter is { Source: ParameterSource.Path, IsOptional: false }))
        {
            foreach (var (route, attribute) in routes.Where(declared => !declared.Route.Carries(parameter.Key)))
            {
                Fail(attribute, $"The route '{route.Pattern}' leaves out '{parameter.Key}', which '{method.Name}' requires. Add it to the route, fix it with [RouteWith], or give it a default.");
            }
        }
    }

    public List<FixedArgument> ReadFixed(AttributeData attribute, List<Segment> segments)
    {
        List<FixedArgument> arguments = [];
        var values = attribute.Arguments().Skip(1).ToList();
        for (var i = 0; i < values.Count; i += 2)
        {
            if (i + 1 == values.Count || values[i].Scalar() is not string name)
            {
                Fail(attribute, "[RouteWith] takes a template, and then a parameter's name and its value for each fixed argument.");
            }
            else if (parameters.Find(parameter => parameter.Is(name)) is not { CanBeInPath: true, IsList: false } parameter)
            {
                Fail(attribute, $"[RouteWith] fixes '{name}', which is not a simple parameter of '{method.Name}' without a From attribute.");
            }
            else if (arguments.Exists(other => parameter.Is(other.Key)) || segments.SelectMany(static segment => segment.Parts).Any(part => part.IsParameter && part.Is(name)))
            {
                Fail(attribute, $"[RouteWith] gives '{name}' twice. Keep it either in the template or among the fixed arguments.");
            }
            else if (!TryText(parameter, values[i + 1], out var text))
            {
                Fail(attribute, $"[RouteWith] fixes '{name}' to {values[i + 1].ToCSharpString()}, which is not a value that the {parameter.Type.Short()} parameter can be given.");
            }
            else
            {
                arguments.Add(new FixedArgument(parameter.Key, text));
            }
        }

        return arguments;
    }

    private bool TryText(ActionParameter parameter, TypedConstant constant, out string? text)
    {
        text = null;
        if (constant.Scalar() is not { } value)
        {
            // Null is passed by giving no value, which a default would fill.
            return constant.IsNull && parameter.Type.IsNullable() && !(parameter.Symbol.HasExplicitDefaultValue && parameter.Symbol.ExplicitDefaultValue is not null);
        }

        // An attribute cannot hold a decimal, a date or a GUID, so those are given as text.
        var type = parameter.Type.Underlying();
        var isDecimal = type.SpecialType == SpecialType.System_Decimal;
        var hasConstants = type.TypeKind == TypeKind.Enum || (type.SpecialType is >= SpecialType.System_Boolean and <= SpecialType.System_String && !isDecimal);
        var fits = value is string ? !hasConstants || parameter.Simple!.IsText
            : constant.Kind == TypedConstantKind.Enum || type.TypeKind == TypeKind.Enum ? SymbolEqualityComparer.Default.Equals(constant.Type, type)
            : value is not char && ((value is int && parameter.Simple!.IsSmallInteger) || (value is double && isDecimal) || scope.Compilation.HasImplicitConversion(constant.Type, type))
                || (value is char && type.SpecialType == SpecialType.System_Char);
        text = fits ? CodeText.AsText(type, value) : null;
        return fits && TypeRules.Of(parameter.Simple!).Test(text!) != false;
    }

    private void Fail(AttributeData? attribute, string message, params (string, string?)[] properties) =>
        scope.Fail(Rules.RouteMismatch, scope.At(attribute, method), message, properties);
}
