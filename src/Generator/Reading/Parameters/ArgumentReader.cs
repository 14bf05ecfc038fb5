using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Works out the arguments of an action's call, once its routes have settled where each comes from.</summary>
internal sealed class ArgumentReader(ControllerScope scope)
{
    // The value of MVC's EmptyBodyBehavior.
    private const int AllowEmptyBody = 1;

    private ShapeReader Shapes => scope.Shapes;

    /// <summary>The arguments. Those that cannot be bound are reported and left out.</summary>
    public EquatableArray<Argument> Read(List<ActionParameter> parameters)
    {
        var sound = parameters.FindAll(static parameter => parameter.Source != ParameterSource.Faulty);
        EquatableArray<Argument> arguments = [.. sound.Select(parameter => parameter.Given ?? Bound(parameter)).OfType<Argument>()];

        var json = parameters.Find(static parameter => parameter.Source == ParameterSource.Json);
        var rival = parameters.Find(parameter => parameter != json && parameter.Source is ParameterSource.Json or ParameterSource.Form);
        if (json is not null && rival is not null)
        {
            scope.Refuse(rival, new Flaw(BindingCause.SecondBody, json.Symbol.Name));
        }

        return arguments;
    }

    private static BindingSource SourceOf(ActionParameter parameter) => parameter.Source switch
    {
        ParameterSource.Path => BindingSource.Path,
        ParameterSource.Header => BindingSource.Header,
        ParameterSource.Form => BindingSource.Form,
        ParameterSource.Json => BindingSource.Json,
        ParameterSource.Auto => BindingSource.Auto,
        _ => BindingSource.Query,
    };

    /// <summary>Whether it is a class with no <c>From</c> attribute, which the services give if they have it.</summary>
    private static bool MayBeService(ActionParameter parameter) =>
        parameter is { Source: ParameterSource.Auto, IsForm: false, Type.TypeKind: TypeKind.Class };

    // A model may be null only if its parameter says so. That holds in code without nullable annotations too.
    private static bool IsNullable(ActionParameter parameter) => parameter switch
    {
        { IsForm: true } => false,
        _ when parameter.Attributes.Exists(static attribute => attribute.Named("EmptyBodyBehavior") is AllowEmptyBody) => true,
        { SimpleShape: not null, IsList: false } => parameter.Type.MayBeNull(),
        _ => parameter.Type.IsNullable(),
    };

    private BoundArgument? Bound(ActionParameter parameter)
    {
        var symbol = parameter.Symbol;
        var shape = ShapeOf(parameter);
        if (FlawOf(parameter, shape) is { } flaw)
        {
            scope.Refuse(parameter, flaw);
            parameter.Source = ParameterSource.Faulty;
            return null;
        }

        List<Flaw> warnings = [];
        var field = FieldFacts.Read(scope.Types, symbol.Name, parameter.Type, parameter.Attributes) with
        {
            Shape = Shapes.Graph.Use(shape, warnings),
            IsNullable = IsNullable(parameter),
            HasDefault = symbol.IsOptional && !parameter.IsForm,
            Default = parameter.IsForm ? null : scope.Types.Default(symbol),
        };
        scope.Warn(parameter, warnings);

        var argument = new BoundArgument(symbol.Name, scope.Types.Read(symbol.Type), SourceOf(parameter), field)
        {
            IsForm = parameter.IsForm,
            WholeShape = WholeShapeOf(parameter),
            IsSourceDeclared = parameter.IsSourceDeclared,
            MayLeavePath = parameter.MayLeavePath,
        };
        return ParameterReader.WithDefault(scope.Types, symbol, argument);
    }

    private Shape? WholeShapeOf(ActionParameter parameter)
    {
        var isNarrowed = parameter.IsForm && FieldFacts.Included(parameter.Attributes) is not null;
        return isNarrowed && scope.ShownShapes.ReadForm(parameter.Type) is { } whole ? scope.ShownShapes.Graph.Use(whole, []) : null;
    }

    private Shape ShapeOf(ActionParameter parameter)
    {
        var included = FieldFacts.Included(parameter.Attributes);
        var shape = parameter switch
        {
            { Source: ParameterSource.Path, IsList: true } when included is null => Shapes.ReadPathList(parameter.Type.Underlying()),
            { Source: ParameterSource.Json } => Shapes.ReadMember(parameter.Type, included),
            _ => Shapes.Read(parameter.Type, included),
        };
        return parameter.IsForm && shape is SimpleShape { AsModel: { } model } ? model : shape;
    }

    private Flaw? FlawOf(ActionParameter parameter, Shape shape)
    {
        if (Shapes.Graph.FlawOf(shape) is { } flaw)
        {
            return flaw.Cause == BindingCause.MemberNotMade && MayBeService(parameter)
                ? new Flaw(BindingCause.MemberOfService, [.. flaw.Arguments, parameter.Type.Short()])
                : flaw;
        }

        if (parameter is { Source: ParameterSource.Path, IsList: true } && parameter.Attributes.Exists(InputAttributes.IsValidator))
        {
            return new Flaw(BindingCause.ValidatedPathList);
        }

        var isOnlyJson = shape is OpaqueShape || (shape is ModelShape model && !Shapes.Graph.Draft(model).Model.CanCreate);
        var isUntyped = shape.Type == TypeRef.Object;
        var needsMoreThanJson = parameter.Source is ParameterSource.Query or ParameterSource.Form
            || (parameter.Source == ParameterSource.Auto && isUntyped);
        return isOnlyJson && needsMoreThanJson ? new Flaw(BindingCause.OnlyJson, parameter.Type.Short()) : null;
    }
}
