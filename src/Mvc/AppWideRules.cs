using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using UrlFramework.Infrastructure;

namespace UrlFramework.Mvc;

/// <summary>
/// Keeps a moved action behind what guards all of MVC's. It runs the global authorization filters, and logs what else no longer applies.
/// </summary>
internal sealed partial class AppWideRules(ControllerActionDescriptor action, IServiceProvider services, RequestDelegate next)
{
    private bool _isChecked;

    private MvcOptions Options => field ??= services.GetRequiredService<IOptions<MvcOptions>>().Value;

    /// <summary>The filters that the app added, in the order that MVC runs them.</summary>
    private IFilterMetadata[] Declared => field ??=
    [
        .. Options.Filters
            .Where(static filter => filter is not (SaveTempDataAttribute or UnsupportedContentTypeFilter))
            .OrderBy(static filter => (filter as IOrderedFilter)?.Order ?? 0),
    ];

    public async Task RunAsync(HttpContext context)
    {
        List<IFilterMetadata> filters = [.. Declared.Select(filter => Instantiate(filter, context.RequestServices))];
        if (!_isChecked)
        {
            RouteAuthorization.Check(action, services);
            WarnOfSkipped(filters);
            _isChecked = true;
        }

        if (filters.Count == 0 || await AdmitAsync(context, filters))
        {
            await next(context);
        }
    }

    private static IFilterMetadata Instantiate(IFilterMetadata filter, IServiceProvider services) =>
        filter is IFilterFactory factory ? factory.CreateInstance(services) : filter;

    [LoggerMessage(1, LogLevel.Warning,
        "{Action} has left MVC, so these no longer apply to it: {Skipped}. Do their work in BeforeFilter or in an endpoint filter.")]
    private static partial void LogSkipped(ILogger logger, string? action, string skipped);

    private void WarnOfSkipped(List<IFilterMetadata> filters)
    {
        var skipped = filters.Where(static filter => filter is not (IAuthorizationFilter or IAsyncAuthorizationFilter));
        var names = string.Join(", ", skipped.Concat<object>(Options.Conventions).Select(static each => each.GetType().Name));
        if (names.Length > 0)
        {
            LogSkipped(services.GetRequiredService<ILogger<MvcActionController>>(), action.DisplayName, names);
        }
    }

    /// <summary>Whether the request may pass. If not, the filter's answer has been written.</summary>
    private async Task<bool> AdmitAsync(HttpContext context, List<IFilterMetadata> filters)
    {
        // [RequireAntiforgeryToken] decides for its action, whether it demands a token or waives it.
        if (action.EndpointMetadata.OfType<IAntiforgeryMetadata>().Any())
        {
            filters.Add(new IgnoreAntiforgeryTokenAttribute());
        }

        var verdict = new AuthorizationFilterContext(MvcAction.ContextOf(context), filters);
        foreach (var filter in filters)
        {
            if (filter is IAsyncAuthorizationFilter awaited)
            {
                await awaited.OnAuthorizationAsync(verdict);
            }
            else
            {
                (filter as IAuthorizationFilter)?.OnAuthorization(verdict);
            }

            if (verdict.Result is { } refusal)
            {
                await refusal.ExecuteResultAsync(verdict);
                return false;
            }
        }

        return true;
    }
}
