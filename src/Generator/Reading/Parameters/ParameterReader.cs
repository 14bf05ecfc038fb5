using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Decides where each parameter of an action comes from.</summary>
internal static class ParameterReader
{
    public static ActionParameter Read(ControllerScope scope, IMethodSymbol method, IParameterSymbol symbol)
    {
        var attributes = method.Lineage().SelectMany(declaration => declaration.Parameters[symbol.Ordinal].GetAttributes());
        var parameter = new ActionParameter(symbol, [.. attributes]);
        if (symbol.Type.IsUnresolved() || method.IsGenericMethod || symbol.Name.Length == 0)
        {
            scope.FailQuietly();
        }
        else if (symbol.RefKind != RefKind.None)
        {
            var fault = new Fault(CreationCause.PassedByReference, scope.PlaceOf(symbol), method.Name, symbol.Name);
            scope.Fail(fault.WithFix(FixKeys.NonAction));
        }
        else if (Classify(scope, parameter) is { } flaw)
        {
            scope.Refuse(parameter, flaw);
        }
        else
        {
            return parameter;
        }

        parameter.Source = ParameterSource.Faulty;
        if (parameter.IsForm)
        {
            // Without this, the helper of an action with a faulty Form<int> would treat it as a number, and fail to compile.
            parameter.SimpleShape = null;
        }

        return parameter;
    }

    /// <summary>A parameter of an action or a constructor as one that the request's services give.</summary>
    public static ServiceArgument Service(TypeReader types, IParameterSymbol parameter, IEnumerable<AttributeData> attributes)
    {
        var keyed = attributes.Find(Symbols.Services, "FromKeyedServices");
        var key = keyed?.ConstructorArguments is [var given] && types.CanSpell(given) ? types.Argument(given) : null;
        return WithDefault(types, parameter, new ServiceArgument(parameter.Name, types.Read(parameter.Type), key));
    }

    public static T WithDefault<T>(TypeReader types, IParameterSymbol parameter, T argument)
        where T : Argument =>
        argument with { Default = types.Default(parameter), IsOptional = parameter.IsOptional || parameter.Type.IsNullable() };

    private static ContextPart? ContextPartOf(ITypeSymbol type) => type.Underlying().Name switch
    {
        "HttpContext" when type.IsIn(Symbols.Http) => ContextPart.Context,
        "HttpRequest" when type.IsIn(Symbols.Http) => ContextPart.Request,
        "HttpResponse" when type.IsIn(Symbols.Http) => ContextPart.Response,
        "ClaimsPrincipal" when type.IsIn("System.Security.Claims") => ContextPart.User,
        "CancellationToken" when type.Underlying().IsIn("System.Threading") => ContextPart.RequestAborted,
        _ => null,
    };

    /// <summary>Sets the parameter's source, or returns why it can have none.</summary>
    private static Flaw? Classify(ControllerScope scope, ActionParameter parameter)
    {
        var (symbol, attributes) = (parameter.Symbol, parameter.Attributes);
        var sources = attributes.Select(InputAttributes.SourceOf).Where(static source => source is not null).Distinct().ToList();
        if (sources.Count > 1)
        {
            return new Flaw(BindingCause.SeveralSources);
        }

        if (!scope.Types.CanName(symbol.Type))
        {
            return new Flaw(BindingCause.UnnameableType, symbol.Type.Short());
        }

        var declared = sources.FirstOrDefault();
        parameter.IsSourceDeclared = declared is not null;
        parameter.Given = Given(scope.Shapes, parameter, declared);
        var flaws = InputAttributes.Check(scope.Types, attributes, symbol.Name);
        flaws.AddRange(parameter.Given is null ? ClassifySent(scope, parameter, declared) : ClassifyGiven(parameter));
        scope.Warn(parameter, flaws);
        return flaws.Find(static flaw => !flaw.IsWarning);
    }

    /// <summary>The argument, if the server gives it; null if the client does.</summary>
    private static Argument? Given(ShapeReader shapes, ActionParameter parameter, ParameterSource? declared)
    {
        var (types, symbol, type) = (shapes.Types, parameter.Symbol, parameter.Symbol.Type);
        if (ContextPartOf(type) is { } part)
        {
            return new ContextArgument(symbol.Name, types.Read(type), part);
        }

        if (declared is not null)
        {
            return declared == ParameterSource.Given ? Service(types, symbol, parameter.Attributes) : null;
        }

        if (type.Underlying().SpecialType == SpecialType.None && OwnMethods.Binder(type.Underlying()) is var (method, warnings))
        {
            return WithDefault(types, symbol, new SelfBoundArgument(symbol.Name, types.Read(type), method, warnings));
        }

        var isService = !IsMeantAsModel(parameter) && ServiceTypes.IsService(shapes, type);
        return isService ? Service(types, symbol, parameter.Attributes) : null;
    }

    private static IEnumerable<Flaw> ClassifyGiven(ActionParameter parameter)
    {
        parameter.Source = ParameterSource.Given;
        var ignored = parameter.Attributes
            .Where(static attribute => InputAttributes.IsValidator(attribute) && !attribute.Is(Symbols.Annotations, "Required"))
            .Select(static validator => new Flaw(BindingCause.ValidatorOnGivenValue, validator.ShortName()));
        return parameter.Symbol.Type.IsRefLikeType ? [new Flaw(BindingCause.RefStructService)] : ignored;
    }

    private static List<Flaw> ClassifySent(ControllerScope scope, ActionParameter parameter, ParameterSource? declared)
    {
        var type = parameter.Type.Underlying();
        var own = scope.Shapes.SimpleTypes.Of(type);
        var item = own is null ? Collections.ItemOf(type) : null;
        var simple = item is null ? own : scope.Shapes.SimpleTypes.Of(item);
        parameter.Alias = FieldFacts.Alias(parameter.Attributes);
        parameter.SimpleShape = simple?.Kind == SimpleKind.TryParse && IsMeantAsModel(parameter) ? null : simple;
        parameter.IsList = item is not null && parameter.SimpleShape is not null;
        parameter.Source = declared ?? Inferred(parameter);

        List<Flaw> flaws = Misfit(parameter, type) is { } cause ? [new Flaw(cause, type.Short())] : [];
        if (parameter.IsForm && OwnMethods.Binder(type) is not null)
        {
            flaws.Add(new Flaw(BindingCause.BindAsyncIgnored, parameter.Symbol.Name, type.Short()));
        }

        return flaws;
    }

    private static bool IsMeantAsModel(ActionParameter parameter) =>
        parameter.IsForm || FieldFacts.Included(parameter.Attributes) is not null;

    private static ParameterSource Inferred(ActionParameter parameter) => parameter switch
    {
        _ when ShapeReader.IsFile(parameter.Type) => ParameterSource.Form,
        { SimpleShape: null } => ParameterSource.Auto,
        { IsList: true, Symbol.IsParams: false } => ParameterSource.Query,
        _ => ParameterSource.Undecided,
    };

    /// <summary>Why a parameter's type and source do not go together; null if they do.</summary>
    private static BindingCause? Misfit(ActionParameter parameter, ITypeSymbol type) => parameter switch
    {
        { IsForm: true } when parameter.SimpleShape is not null || ShapeReader.IsFile(type) => BindingCause.FormOfSimpleType,
        _ when FieldFacts.IsNever(parameter.Attributes) || FieldFacts.IsNever(type) => BindingCause.NeverBound,
        _ when parameter.Attributes.Has(Symbols.Http, "AsParameters") => BindingCause.AsParameters,
        _ when type.Is(Symbols.Http, "IFormCollection") => BindingCause.FormCollection,
        { Source: ParameterSource.Path, SimpleShape: null } => BindingCause.ModelInPath,
        { Source: ParameterSource.Header, SimpleShape: null } => BindingCause.ModelInHeader,
        { Source: not ParameterSource.Form } when ShapeReader.IsFile(type) => BindingCause.FileOutsideForm,
        _ => null,
    };
}
