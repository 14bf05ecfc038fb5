using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Emit;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Works out the arguments of an action's call, once its routes have settled where each comes from.</summary>
internal sealed class CallReader(ControllerScope scope)
{
    public List<string> Arguments { get; } = [];

    public List<InputModel> Inputs { get; } = [];

    public void Read(List<ActionParameter> parameters)
    {
        foreach (var parameter in parameters)
        {
            Arguments.Add(parameter.Source switch
            {
                ParameterSource.Faulty => "default",
                ParameterSource.Given => parameter.Expression!,
                ParameterSource.Path when parameter.IsList => PathList(parameter),
                ParameterSource.Path when !parameter.Attributes.Exists(MemberFacts.IsValidator) => Path(parameter),
                _ => Input(parameter),
            });
        }

        var json = parameters.FindAll(static parameter => parameter.Source == ParameterSource.Json);
        if (json.Count > 0 && parameters.Find(parameter => parameter != json[0] && parameter.Source is ParameterSource.Json or ParameterSource.Form) is { } second)
        {
            ParameterReader.Refuse(scope, second, $"a request has one body, and '{json[0].Symbol.Name}' takes it as JSON; make the two members of one type");
        }
    }

    private string Path(ActionParameter parameter)
    {
        var key = CSharp.Literal(parameter.Key);
        var read = $"arguments.Path({key}, {parameter.Simple!.Codec})";
        return parameter.IsOptional ? $"arguments.HasPath({key}) ? {read} : {Fallback(parameter)}" : read;
    }

    // Typed, so that the argument has exactly its parameter's type.
    private string Fallback(ActionParameter parameter)
    {
        var type = scope.Code.Type(parameter.Symbol.Type);
        return scope.Code.Default(parameter.Symbol) is { } value and not ("null" or "default") ? $"({type})({value})" : $"default({type})";
    }

    private string PathList(ActionParameter parameter)
    {
        var type = parameter.Type.Underlying();
        var item = Collections.ItemOf(type)!;
        var read = $"arguments.PathList({CSharp.Literal(parameter.Key)}, {parameter.Simple!.Codec})";
        var make = Collections.Make(type, scope.Code.Type(item), read);
        if (make is null || parameter.Attributes.Exists(MemberFacts.IsValidator))
        {
            ParameterReader.Refuse(scope, parameter, make is null ? $"'{type.Short()}' cannot be made; use an array" : "validation attributes do not run on path segments that form a list; check it in the action");
        }

        return type is IArrayTypeSymbol && !(item.IsValueType && item.IsNullable()) ? read : $"({scope.Code.Type(type)})({make})";
    }

    private string Input(ActionParameter parameter)
    {
        var (symbol, attributes) = (parameter.Symbol, parameter.Attributes);
        var shape = parameter.Source == ParameterSource.Json ? scope.Shapes.ReadMember(parameter.Type) : scope.Shapes.Read(parameter.Type);
        var validators = MemberFacts.Validators(attributes, scope.Code);
        var fault = (shape is { Fault: { } own, MayBeService: true } && parameter is { Source: ParameterSource.Auto, IsForm: false } ? $"{own}; if '{parameter.Type.Short()}' is a service, mark the parameter [FromServices]" : shape.Fault)
            ?? (validators is null ? "a validation attribute is not accessible; make it internal" : null)
            ?? (shape.IsJsonOnly && (parameter.Source is ParameterSource.Query or ParameterSource.Form || (parameter.Source == ParameterSource.Auto && IsUntyped(parameter.Type)))
                ? $"'{parameter.Type.Short()}' can be read only from JSON; mark it [FromBody], or use a type of your own"
                : null);
        if (fault is not null)
        {
            ParameterReader.Refuse(scope, parameter, fault);
            parameter.Source = ParameterSource.Faulty;
            return "default";
        }

        // A model is there unless its parameter says otherwise, even in code without nullable annotations.
        var isNullable = !parameter.IsForm && (parameter.Simple is null || parameter.IsList ? symbol.Type.IsNullable() : symbol.Type.MayBeNull());
        (string Rule, bool Holds)[] rules =
            [("Nullable", isNullable), ("HasDefault", symbol.IsOptional && !parameter.IsForm), ("MustBeSent", MemberFacts.MustBeSent(attributes))];
        var member = new MemberModel
        {
            Name = symbol.Name,
            TypeName = scope.Code.Type(symbol.Type),
            Shape = shape.Code,
            Rules = [.. rules.Where(static rule => rule.Holds).Select(static rule => rule.Rule)],
            Alias = parameter.Alias,
            Display = MemberFacts.Display(attributes, scope.Code),
            Validators = [.. validators!],
        };
        Inputs.Add(new InputModel(parameter.Source.ToString(), member, parameter.IsForm ? scope.Code.Type(parameter.Type) : null));
        var fallback = scope.Code.Default(symbol) is { } value and not ("null" or "default") ? ", " + value : "";
        return $"arguments.Inputs.Get<{member.TypeName}>({Inputs.Count - 1}{fallback})";
    }

    private static bool IsUntyped(ITypeSymbol type) => type.SpecialType == SpecialType.System_Object || type.TypeKind == TypeKind.Dynamic;
}
