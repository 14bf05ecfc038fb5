using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Reading;

/// <summary>Reads the actions of one controller.</summary>
internal sealed class ActionReader(ControllerScope scope, ControllerUrls urls, bool controllerIsFaulty)
{
    private readonly MetadataReader _metadata = new(scope);
    private readonly AttributeData? _templateOptions = scope.Attributes.Find(Symbols.Ours, "TemplateOptions");

    /// <summary>The action; null if the method is not published.</summary>
    public ActionSource? Read(IMethodSymbol method)
    {
        List<AttributeData> attributes = [.. method.Lineage().SelectMany(static declaration => declaration.GetAttributes())];
        var name = urls.Names.Of(method);
        var declared = new RouteDeclarations(method, attributes, name, urls);
        var hasUrl = urls.UsesConventions || declared.HasAny || (urls.IsResource && name.InResource is not null);
        if (!hasUrl)
        {
            return null;
        }

        var faultsBefore = scope.Faults;
        var result = ActionResult.Of(method);
        declared.Check(scope, method, urls);
        ActionSignature.Check(scope, method, result);
        AttributeChecks.OnAction(scope, method, attributes);

        List<ActionParameter> parameters = [.. method.Parameters.Select(parameter => ParameterReader.Read(scope, method, parameter))];
        var routes = new RouteReader(scope, urls, method, parameters, declared).Read(name);
        var arguments = new ArgumentReader(scope).Read(parameters);
        var isSound = scope.Faults == faultsBefore;
        var linkedRoutes = isSound ? routes.ConvertAll(static route => route.Route) : Outlines(declared, name, parameters);
        var links = LinkReader.Read(scope, parameters, linkedRoutes, out var isPublic);

        var usesFilters = !attributes.Has(Symbols.Ours, "DisableFilters");
        var metadata = _metadata.Read(method, usesFilters);
        if (urls.Names.Mvc?.Metadata(method, urls.HasMvcDefaultRoute && !declared.HasAny, parameters) is { } ofMvc)
        {
            metadata = metadata with { Attributes = [ofMvc, .. metadata.Attributes] };
        }

        var renderer = Renderers.Of(scope, method);

        var isServed = !controllerIsFaulty && scope.Faults == faultsBefore;
        var call = isServed ? CallReader.Read(scope.Types, method, result, arguments, renderer) : null;
        var documentationId = isServed ? method.OriginalDefinition.GetDocumentationCommentId() : null;
        var template = attributes.Find(Symbols.Ours, "TemplateName");
        var model = new ActionModel
        {
            MethodName = method.Name,
            Name = name.Name,
            RouteName = declared.Name ?? RouteName(name),
            Helper = new HelperModel(name.Helper, isPublic, documentationId, parameters.Exists(NeedsObsoleteCaller)),
            Flags = Flags.Of(
                (Renderers.FlagOf(renderer) ?? TableFlags.Page, renderer is not null || result.IsPage),
                (TableFlags.FlowStyle, renderer.Named("FlowStyle") is true),
                (TableFlags.NoAjax, attributes.Concat(scope.Attributes).Has(Symbols.Ours, "NoAjaxPrefix")),
                (TableFlags.Borrows, template.Text() is null && MayBorrowTemplate(name, result, renderer)),
                (TableFlags.Awaited, result.IsAwaited),
                (TableFlags.ReturnsValue, result.Value is not null),
                (TableFlags.NoFilters, !usesFilters),
                (TableFlags.HasMetadata, metadata.Attributes.Count > 0),
                (TableFlags.ReadsBody, call?.ReadsBody == true)),
            Template = template.Text() ?? TemplateName(name),
            AjaxTemplate = template.Named("Ajax") as string ?? "",
            Guards = metadata.Guards,
            Selectors = metadata.Selectors,
            Routes = isServed ? [.. routes.Select(static route => route.Route.WithImpliedHead())] : [],
            LinkParameters = [.. links],
            Metadata = isServed ? metadata.Attributes : [],
            Call = call,
        };
        return new ActionSource(model, method, result, routes.ConvertAll(static route => route.Attribute));
    }

    private static bool NeedsObsoleteCaller(ActionParameter parameter) => parameter.Type.Mentioned()
        .Where(static type => type.SpecialType == SpecialType.None)
        .Any(static type => type.GetAttributes().Find("System", "Obsolete")?.ConstructorArguments is [_, { Value: true }]);

    /// <summary>What can be trusted of a faulty action's routes, so that its helper keeps the signature that callers use.</summary>
    private List<RouteModel> Outlines(RouteDeclarations declared, ActionName name, List<ActionParameter> parameters)
    {
        var isRooted = declared is { Explicit.Count: > 0, KeepsConvention: false, Tail: null }
            && declared.Explicit.TrueForAll(static route => TemplateParser.IsRooted(route.Text));
        var starts = isRooted ? [new RouteStart([])] : urls.Starts(name.Path, parameters);
        return starts.ConvertAll(start => new RouteModel([.. start.Segments], [.. declared.Methods(null)], 0, 0, []));
    }

    private bool MayBorrowTemplate(ActionName name, ActionResult result, AttributeData? renderer)
    {
        if (!urls.IsResource || TemplateNames.LenderOf(name.Name) is not { } lender)
        {
            return false;
        }

        // With no template, a negotiated action sends data. It must go on doing so if the other's page is for another model.
        return Renderers.FlagOf(renderer) != TableFlags.Auto || ActionMethods.Of(scope.Type).Any(other =>
            urls.Names.Of(other).Is(lender) && SymbolEqualityComparer.Default.Equals(ActionResult.Of(other).Model, result.Model));
    }

    private string RouteName(ActionName action) =>
        urls.Names.Area is { } area ? $"{area}_{urls.Names.Name}_{action.Name}" : $"{urls.Names.Name}_{action.Name}";

    private string TemplateName(ActionName action)
    {
        var area = urls.Names.Area is null ? "" : urls.Names.Area + "/";
        var folder = _templateOptions.Named("Prefix") as string ?? urls.Names.Name;
        var divider = _templateOptions.Named("NoSubdirectories") is true ? "_" : "/";
        return folder.Length == 0 ? area + action.Name : area + folder + divider + action.Name;
    }
}
