using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Reading;

/// <summary>An action's model, with the symbols that the analyzers need beside it.</summary>
internal sealed record ActionSource(ActionModel Model, IMethodSymbol Method, ActionResult Result, List<AttributeData?> RouteAttributes);

/// <summary>Reads the actions of one controller.</summary>
internal sealed class ActionReader(ControllerScope scope, ControllerUrls urls, bool controllerIsFaulty)
{
    private readonly MetadataReader _metadata = new(scope);
    private readonly AttributeData? _templateOptions = scope.Attributes.Find(Symbols.Ours, "TemplateOptions");

    /// <summary>The action; null if the method is not published.</summary>
    public ActionSource? Read(IMethodSymbol method)
    {
        var faults = scope.Faults;
        List<AttributeData> attributes = [.. method.Lineage().SelectMany(static declaration => declaration.GetAttributes())];
        if (attributes.Has(Symbols.Mvc, "NonAction"))
        {
            return null;
        }

        var declared = new RouteDeclarations(scope, method, attributes, urls.Methods);
        if (!urls.UsesConventions && !declared.HasAny)
        {
            return null;
        }

        var result = ActionResult.Of(method);
        CheckSignature(method, result);
        var helper = Naming.WithoutSuffix(method.Name, "Async");
        var given = attributes.Find(Symbols.Mvc, "ActionName").Text();
        var name = given ?? Naming.Snake(helper);
        var prefix = attributes.Find(Symbols.Ours, "NamePrefix").Text();

        List<ActionParameter> parameters = [.. method.Parameters.Select(parameter => ParameterReader.Read(scope, method, parameter))];
        var isIndex = string.IsNullOrEmpty(prefix) && name.Equals("index", StringComparison.OrdinalIgnoreCase);
        var urlName = prefix + (given ?? Naming.Spell(helper, urls.Style));
        var routes = new RouteReader(scope, urls, method, parameters).Read(declared, urlName, isIndex);
        var arguments = new ArgumentReader(scope).Read(parameters);
        var links = LinkReader.Read(scope, parameters, scope.Faults == faults ? routes.ConvertAll(static route => route.Route) : Outlines(declared, urlName), out var isPublic);

        var usesFilters = !attributes.Has(Symbols.Ours, "DisableFilters");
        var metadata = _metadata.Read(method, attributes.Count > 0, usesFilters);
        List<string> made = [.. metadata.Select(attribute => _metadata.Make(attribute, method)).OfType<string>()];
        var renderer = Renderer(method, attributes);
        var isServed = !controllerIsFaulty && scope.Faults == faults;
        var call = isServed ? CallReader.Read(scope.Types, method, result, arguments, renderer) : null;
        (char Flag, bool Holds)[] flags =
        [
            (renderer is null ? TableFlags.Page : RendererFlag(renderer)!.Value, renderer is not null || result.IsPage),
            (TableFlags.FlowStyle, renderer.Named("FlowStyle") is true),
            (TableFlags.NoAjax, attributes.Has(Symbols.Ours, "NoAjaxPrefix") || scope.Attributes.Has(Symbols.Ours, "NoAjaxPrefix")),
            (TableFlags.Awaited, result.IsAwaited),
            (TableFlags.ReturnsValue, result.Value is not null),
            (TableFlags.NoFilters, !usesFilters),
            (TableFlags.HasMetadata, made.Count > 0),
            (TableFlags.ReadsBody, call?.ReadsBody == true),
        ];
        var template = attributes.Find(Symbols.Ours, "TemplateName");
        var model = new ActionModel
        {
            MethodName = method.Name,
            Name = name,
            RouteName = declared.Name ?? (urls.Area is null ? $"{urls.Name}_{name}" : $"{urls.Area}_{urls.Name}_{name}"),
            Helper = new HelperModel(helper, isPublic, isServed ? method.OriginalDefinition.GetDocumentationCommentId() : null, parameters.Exists(NeedsObsoleteCaller)),
            Flags = new string([.. flags.Where(static flag => flag.Holds).Select(static flag => flag.Flag)]),
            Template = template.Text() ?? TemplateName(name),
            AjaxTemplate = template.Named("Ajax") as string ?? "",
            Guards = [.. MetadataReader.GuardLabelsOf(metadata)],
            Selectors = [.. MetadataReader.SelectorsOf(metadata)],
            Routes = isServed ? [.. routes.Select(static route => route.Route)] : [],
            LinkParameters = [.. links],
            Metadata = isServed ? [.. made] : [],
            Call = call,
        };
        return new ActionSource(model, method, result, routes.ConvertAll(static route => route.Attribute));
    }

    private static char? RendererFlag(AttributeData attribute) => attribute.AttributeClass?.Name switch
    {
        _ when attribute.AttributeClass?.IsIn(Symbols.Ours) != true => null,
        "JsonActionAttribute" => TableFlags.Json,
        "YamlActionAttribute" => TableFlags.Yaml,
        "TextActionAttribute" => TableFlags.Text,
        "AutoActionAttribute" => TableFlags.Auto,
        "RenderAsAttribute" => TableFlags.Custom,
        _ => null,
    };

    private static bool IsOutranked(IMethodSymbol method)
    {
        static int Priority(ISymbol symbol) =>
            symbol.GetAttributes().Find("System.Runtime.CompilerServices", "OverloadResolutionPriority")?.ConstructorArguments is [{ Value: int priority }] ? priority : 0;
        return method.ContainingType.GetMembers(method.Name) is { Length: > 1 } overloads && overloads.Max(Priority) > Priority(method);
    }

    private static bool NeedsObsoleteCaller(ActionParameter parameter) => parameter.Type.Mentioned()
        .Any(static type => type.SpecialType == SpecialType.None && type.GetAttributes().Find("System", "Obsolete")?.ConstructorArguments is [_, { Value: true }]);

    private AttributeData? Renderer(IMethodSymbol method, List<AttributeData> attributes)
    {
        if (attributes.Count + scope.Attributes.Count == 0)
        {
            return null;
        }

        var renderers = method.Lineage().Concat<ISymbol>(scope.Lineage).Nearest(static attribute => RendererFlag(attribute) is not null);
        if (renderers.Count > 1)
        {
            scope.Fail(Rules.CannotServe, scope.At(renderers[1], method), "An action has one renderer. Keep one of these attributes, or use [AutoAction] to let the client choose.");
        }

        var renderer = renderers.FirstOrDefault();
        if (renderer.Named("Context") is ITypeSymbol { TypeKind: not TypeKind.Error } context && !JsonContexts.IsUsable(context, scope.Code))
        {
            scope.Fail(Rules.CannotServe, scope.At(renderer, method), $"'{context.Short()}' cannot be the Context. Name a public or internal JsonSerializerContext that has a [JsonSerializable] attribute.");
        }

        return renderer;
    }

    /// <summary>What can be trusted of a faulty action's routes, so that its helper keeps the signature that callers use.</summary>
    private List<RouteModel> Outlines(RouteDeclarations declared, string urlName)
    {
        var isRooted = declared is { Explicit.Count: > 0, KeepsConvention: false, Tail: null } && declared.Explicit.TrueForAll(static route => TemplateParser.IsRooted(route.Text));
        return (isRooted ? [new RouteStart([])] : urls.Starts(urlName)).ConvertAll(start => new RouteModel([.. start.Segments], [.. declared.Methods(null)], 0, 0, []));
    }

    private string TemplateName(string action)
    {
        var folder = _templateOptions.Named("Prefix") as string ?? urls.Name;
        var divider = folder.Length == 0 ? "" : _templateOptions.Named("NoSubdirectories") is true ? "_" : "/";
        return (urls.Area is null ? "" : urls.Area + "/") + folder + divider + action;
    }

    private void CheckSignature(IMethodSymbol method, ActionResult result)
    {
        var fault = method switch
        {
            { IsGenericMethod: true } => "it is generic. Remove its type parameters",
            { IsAsync: true, ReturnsVoid: true } => "nothing can wait for an 'async void' method. Return Task",
            { IsVararg: true } => "it takes __arglist. List its parameters",
            _ when method.ReturnType.IsRefLikeType || method.ReturnType.IsUnsafe() => "its result cannot outlive the call. Return a string, an array or a model",
            _ when result.Value.Implements(Symbols.Mvc, "IActionResult") || result.Value.Implements(Symbols.Mvc + ".Infrastructure", "IConvertToActionResult") =>
                "MVC's results do not run here. Return Reply, Reply<T> or IResult",
            _ when method.GetAttributes().Has("System.Diagnostics", "Conditional") => "the call of a [Conditional] method may be left out. Remove that attribute",
            _ when IsOutranked(method.Lineage().Last()) => "its call could reach an overload with a higher [OverloadResolutionPriority] instead. Remove that attribute",
            _ => null,
        };
        if (fault is not null)
        {
            scope.Fail(Rules.CannotServe, scope.At(method), $"'{method.Name}' cannot be an action: {fault}, or mark it [NonAction].", (FixKeys.NonAction, ""));
        }
    }
}
