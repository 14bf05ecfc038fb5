using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Routing;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using UrlFramework.Infrastructure;
using UrlFramework.Mvc;

namespace UrlFramework;

/// <summary>
/// The base of a controller that has been moved in an app that stays on MVC. It keeps the URLs of MVC's default route, renders
/// MVC's view where it has no template, and reads forms as MVC does.
/// </summary>
public abstract class MvcActionController : ActionController
{
    /// <summary>The values that it shares with MVC's controllers, views and pages until a later request reads them.</summary>
    public ITempDataDictionary TempData
    {
        get => field ??= TempDataSaver.TempDataOf(HttpContext);
        init;
    }

    /// <summary>Writes links to Razor Pages and to the controllers that are still on MVC.</summary>
    public IUrlHelper Url
    {
        get => field ??= HttpContext.RequestServices.GetRequiredService<IUrlHelperFactory>().GetUrlHelper(MvcAction.ContextOf(HttpContext));
        init;
    }
}
