using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Checks;

namespace UrlFramework.Generators.Reading;

/// <summary>Decides where each parameter of an action comes from.</summary>
internal static class ParameterReader
{
    public static ActionParameter Read(ControllerScope scope, IMethodSymbol method, IParameterSymbol symbol)
    {
        var parameter = new ActionParameter(symbol, [.. method.Lineage().SelectMany(declaration => declaration.Parameters[symbol.Ordinal].GetAttributes())]);
        var faults = scope.Faults;
        if (symbol.Type.Mentioned().Any(static type => type.TypeKind == TypeKind.Error) || method.IsGenericMethod || symbol.Name.Length == 0)
        {
            scope.FailQuietly();
        }
        else if (symbol.RefKind != RefKind.None)
        {
            scope.Fail(Rules.CannotServe, scope.At(symbol), $"'{method.Name}' cannot be an action, because '{symbol.Name}' is passed by reference. Pass it by value, or mark the method [NonAction].", (FixKeys.NonAction, ""));
        }
        else if (Classify(scope, parameter) is { } fault)
        {
            Refuse(scope, parameter, fault);
        }

        if (scope.Faults != faults)
        {
            // A helper would take a Form<int> for the number in it, and not compile.
            (parameter.Source, parameter.Simple) = (ParameterSource.Faulty, parameter.IsForm ? null : parameter.Simple);
        }

        return parameter;
    }

    public static void Refuse(ControllerScope scope, ActionParameter parameter, string fault) =>
        scope.Fail(Rules.CannotBind, scope.At(parameter.Symbol), $"The parameter '{parameter.Symbol.Name}' cannot be bound: {fault}.", (FixKeys.NonAction, ""));

    /// <summary>The expression that gets a parameter of an action or a constructor from the request's services.</summary>
    public static string Service(CodeText code, IParameterSymbol parameter, IEnumerable<AttributeData> attributes, string context)
    {
        var key = attributes.Find(Symbols.Services, "FromKeyedServices")?.ConstructorArguments is [var given] ? code.Argument(given, null) : null;
        var type = code.Type(parameter.Type);
        return parameter.IsOptional || parameter.Type.IsNullable()
            ? $"ServiceOr<{type}>({context}, {key ?? "null"}, {code.Default(parameter) ?? "null"})"
            : $"Service<{type}>({context}{(key is null ? "" : ", " + key)})";
    }

    private static string? FromContext(ITypeSymbol type) =>
        type.Is(Symbols.Http, "HttpContext") ? ""
        : type.Is(Symbols.Http, "HttpRequest") ? ".Request"
        : type.Is(Symbols.Http, "HttpResponse") ? ".Response"
        : type.Is("System.Security.Claims", "ClaimsPrincipal") ? ".User"
        : type.Underlying().Is("System.Threading", "CancellationToken") ? ".RequestAborted"
        : null;

    private static ParameterSource? Declared(AttributeData attribute) => attribute.AttributeClass?.Name switch
    {
        "FromKeyedServicesAttribute" => ParameterSource.Given,
        _ when attribute.AttributeClass?.IsIn(Symbols.Mvc) != true => null,
        "FromServicesAttribute" => ParameterSource.Given,
        "FromRouteAttribute" => ParameterSource.Path,
        "FromQueryAttribute" => ParameterSource.Query,
        "FromHeaderAttribute" => ParameterSource.Header,
        "FromFormAttribute" => ParameterSource.Form,
        "FromBodyAttribute" => ParameterSource.Json,
        _ => null,
    };

    /// <summary>Sets the parameter's source, or returns why it can have none.</summary>
    private static string? Classify(ControllerScope scope, ActionParameter parameter)
    {
        var (symbol, attributes) = (parameter.Symbol, parameter.Attributes);
        var sources = attributes.Select(Declared).OfType<ParameterSource>().Distinct().ToList();
        ParameterSource? declared = sources.Count > 0 ? sources[0] : null;
        if (sources.Count > 1 || !scope.Code.CanName(symbol.Type))
        {
            return sources.Count > 1 ? "it has more than one From attribute; keep one" : $"generated code cannot use the type '{symbol.Type.Short()}'; use a public or internal class or struct";
        }

        if (FromContext(symbol.Type) is { } member)
        {
            (parameter.Source, parameter.Expression) = (ParameterSource.Given, "arguments.Context" + member);
            return null;
        }

        if (symbol.Type is INamedTypeSymbol { TypeArguments: [var inner] } && symbol.Type.Is(Symbols.Ours, "Form"))
        {
            (parameter.Type, parameter.IsForm) = (inner, true);
        }

        var type = parameter.Type.Underlying();
        var item = scope.SimpleTypes.Of(type) is null ? Collections.ItemOf(type) : null;
        var isFile = ShapeReader.IsFile(type);
        if (declared == ParameterSource.Given || (declared is null && !parameter.IsForm && !isFile && item is null && type.TypeKind == TypeKind.Interface))
        {
            (parameter.Source, parameter.Expression) = (ParameterSource.Given, symbol.Type.IsRefLikeType ? null : Service(scope.Code, symbol, attributes, "arguments.Context"));
            return parameter.Expression is null ? "a ref struct cannot be a service; use a class or an interface" : null;
        }

        parameter.Alias = MemberFacts.Alias(attributes);
        parameter.Simple = scope.SimpleTypes.Of(item ?? type);
        parameter.IsList = item is not null && parameter.Simple is not null;
        parameter.Source = declared
            ?? (isFile ? ParameterSource.Form : parameter.Simple is null ? ParameterSource.Auto : parameter.IsList && !symbol.IsParams ? ParameterSource.Query : ParameterSource.Undecided);
        return MemberFacts.Unsupported(attributes) ?? Check(parameter, type, isFile);
    }

    private static string? Check(ActionParameter parameter, ITypeSymbol type, bool isFile) => parameter switch
    {
        { IsForm: true } when parameter.Simple is not null || isFile => "Form<T> takes a class or a record; declare one with this as a member",
        _ when MemberFacts.IsNever(parameter.Attributes) || MemberFacts.IsNever(type) => "[BindNever] keeps it from the request, and nothing else gives it a value; remove the parameter, or mark a service [FromServices]",
        _ when parameter.Attributes.Has(Symbols.Http, "AsParameters") => "[AsParameters] is not supported; use [FromQuery] or [FromForm], or list the parameters",
        _ when type.Is(Symbols.Http, "IFormCollection") => "read Request.Form instead, or take a class whose members are the fields",
        { Source: ParameterSource.Path or ParameterSource.Header, Simple: null } =>
            $"a {(parameter.Source == ParameterSource.Path ? "path segment" : "header")} holds one piece of text; use a simple type, or implement IParsable<T> on '{type.Short()}'",
        { Source: not ParameterSource.Form } when isFile => "a file comes from a form; remove the attribute",
        _ => null,
    };
}
