using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Reading;

/// <summary>Reads the actions of one controller.</summary>
internal sealed class ActionReader(ControllerScope scope, ControllerUrls urls, bool controllerIsFaulty)
{
    private readonly MetadataReader _metadata = new(scope);

    public ActionSource Read(ActionHead action)
    {
        var (method, name, declared, result) = (action.Method, action.Name, action.Routes, action.Result);
        var errorsBefore = scope.ErrorCount;
        declared.Check(scope, method, urls);
        ActionSignature.Check(scope, method, result);
        AttributeChecks.OnAction(scope, method, action.Attributes);

        List<ActionParameter> parameters = [.. method.Parameters.Select(parameter => ParameterReader.Read(scope, method, parameter))];
        var routes = new RouteReader(scope, urls, method, parameters, declared).Read(name);
        var arguments = new ArgumentReader(scope).Read(parameters);
        var isSound = scope.ErrorCount == errorsBefore;
        var linkedRoutes = isSound ? routes.ConvertAll(static route => route.Route) : RouteStarts(declared, name, parameters);
        var links = LinkReader.Read(scope, parameters, linkedRoutes, out var isPublic);

        var usesFilters = !action.Attributes.Has(Symbols.Ours, "DisableFilters");
        var metadata = _metadata.Read(method, usesFilters);
        if (urls.Names.Mvc?.Metadata(method, urls.HasMvcDefaultRoute && !declared.HasAny, parameters) is { } ofMvc)
        {
            metadata = metadata with { Attributes = [ofMvc, .. metadata.Attributes] };
        }

        Renderers.Check(scope, method, action.RendererAttributes);

        var isServed = !controllerIsFaulty && scope.ErrorCount == errorsBefore;
        var call = isServed ? CallReader.Read(scope.Types, action, arguments) : null;
        var documentationId = isServed ? method.OriginalDefinition.GetDocumentationCommentId() : null;
        var model = new ActionModel
        {
            MethodName = method.Name,
            Name = name.Name,
            RouteName = action.RouteName,
            Helper = new HelperModel(name.Helper, isPublic, documentationId, parameters.Exists(NeedsObsoleteCaller)),
            Flags = Flags.Of(
                (action.RendererFlag.GetValueOrDefault(), action.RendererFlag.HasValue),
                (TableFlags.FlowStyle, action.Renderer.Named("FlowStyle") is true),
                (TableFlags.NoAjax, action.Templates.SkipsAjax),
                (TableFlags.Borrows, action.Templates.Borrows),
                (TableFlags.Awaited, result.IsAwaited),
                (TableFlags.ReturnsValue, result.Value is not null),
                (TableFlags.NoFilters, !usesFilters),
                (TableFlags.HasMetadata, metadata.Attributes.Count > 0),
                (TableFlags.ReadsBody, call?.ReadsBody == true)),
            Template = action.Templates.Page,
            AjaxTemplate = action.Templates.Ajax,
            Guards = metadata.Guards,
            Selectors = metadata.Selectors,
            Routes = isServed ? [.. routes.Select(static route => route.Route.WithImpliedHead())] : [],
            LinkParameters = [.. links],
            Metadata = isServed ? metadata.Attributes : [],
            Call = call,
        };
        return new ActionSource(model, action, routes.ConvertAll(static route => route.Attribute));
    }

    private static bool NeedsObsoleteCaller(ActionParameter parameter) => parameter.Type.Mentioned()
        .Where(static type => type.SpecialType == SpecialType.None)
        .Any(static type => type.GetAttributes().Find("System", "Obsolete")?.ConstructorArguments is [_, { Value: true }]);

    /// <summary>The prefixes of a faulty action's routes. With them, its helper keeps the signature that its callers use.</summary>
    private List<RouteModel> RouteStarts(RouteDeclarations declared, ActionName name, List<ActionParameter> parameters)
    {
        var isRooted = declared is { Explicit.Count: > 0, KeepsConvention: false, Tail: null }
            && declared.Explicit.TrueForAll(static route => TemplateParser.IsRooted(route.Text));
        var starts = isRooted ? [new RouteStart([])] : urls.Starts(name.Path, parameters);
        return starts.ConvertAll(start => new RouteModel([.. start.Segments], [.. declared.Methods(null)], 0, 0, []));
    }
}
