using System.ComponentModel;
using System.Reflection;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Options;
using UrlFramework.Mvc;

namespace UrlFramework.Infrastructure;

/// <summary>What MVC calls an action. Generated code puts one in the metadata of each endpoint of a moved controller.</summary>
/// <param name="type">The controller's class.</param>
/// <param name="area">The controller's area, if it has one.</param>
/// <param name="controller">The controller's name, such as <c>Movies</c>.</param>
/// <param name="action">The action's name, such as <c>TopRated</c>.</param>
/// <param name="hasDefaultRoute">Whether its URLs are those of MVC's default route.</param>
/// <param name="parameters">The keys of its simple parameters.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class MvcAction(Type type, string? area, string controller, string action, bool hasDefaultRoute, string[] parameters)
    : IMvcAction
{
    private readonly ControllerActionDescriptor _descriptor = new()
    {
        ControllerTypeInfo = type.GetTypeInfo(),
        ControllerName = controller,
        ActionName = action,
        DisplayName = $"{type.FullName}.{action}",
        RouteValues = { ["area"] = area, ["controller"] = controller, ["action"] = action },
        Parameters = [],
    };

    private RouteEndpoint? _withAssets;

    void IMvcAction.Adapt(RouteEndpointBuilder endpoint)
    {
        var services = endpoint.ApplicationServices;
        if (services.GetService<ITempDataDictionaryFactory>() is null)
        {
            throw new InvalidOperationException(
                $"{type.Name} is an MvcActionController, which needs builder.Services.AddControllersWithViews().");
        }

        _descriptor.EndpointMetadata = [.. endpoint.Metadata];
        endpoint.RoutePattern = MvcPattern.From(endpoint.RoutePattern, _descriptor, hasDefaultRoute, services);

        var guarded = new AppWideRules(_descriptor, services, endpoint.RequestDelegate!);
        endpoint.RequestDelegate = context => TempDataSaver.RunAsync(context, guarded.RunAsync);
    }

    string? IMvcAction.Respell(HttpContext context, string text, Type type) =>
        LocalText.ToInvariant(text, type, context.Request.HasFormContentType);

    string IMvcAction.Refusal(HttpContext context, string text, string label)
    {
        var messages = context.RequestServices.GetRequiredService<IOptions<MvcOptions>>().Value.ModelBindingMessageProvider;
        return messages.AttemptedValueIsInvalidAccessor(text, label);
    }

    async Task IMvcAction.RenderAsync(
        HttpContext context,
        string? view,
        object? model,
        ViewValues viewData,
        IEnumerable<(string Path, IReadOnlyList<string> Texts, IReadOnlyList<string> Errors)> fields)
    {
        var page = new MvcView(ContextOf(context));
        page.AddParameters(parameters);
        foreach (var (path, texts, errors) in fields)
        {
            page.AddField(path, texts, errors);
        }

        var endpoint = (RouteEndpoint)context.GetEndpoint()!;
        context.SetEndpoint(_withAssets ??= WithAssets(endpoint, context.RequestServices));
        try
        {
            await page.RenderAsync(view ?? action, model, viewData);
        }
        finally
        {
            context.SetEndpoint(endpoint);
        }
    }

    /// <summary>The running action as MVC's services expect it.</summary>
    internal static ActionContext ContextOf(HttpContext context)
    {
        var running = context.GetEndpoint()?.Metadata.GetMetadata<MvcAction>() ?? throw new InvalidOperationException(
            "This controller was not created by a routed request. In a unit test, create it with { Url = … }.");
        return new ActionContext(context, context.GetRouteData(), running._descriptor);
    }

    /// <summary>MVC's tag helpers look for fingerprints in the endpoint, where only its own <c>WithStaticAssets</c> can put them.</summary>
    private RouteEndpoint WithAssets(RouteEndpoint own, IServiceProvider services)
    {
        var assets = FormerRoutes.Of(_descriptor, services)
            .SelectMany(static route => route.Metadata)
            .Where(static item => item is ResourceAssetCollection or ImportMapDefinition);
        return new RouteEndpoint(own.RequestDelegate!, own.RoutePattern, own.Order, new(assets.Concat(own.Metadata)), own.DisplayName);
    }
}
