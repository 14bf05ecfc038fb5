using Microsoft.AspNetCore.Diagnostics;

namespace Shop.Controllers;

/// <summary>Gives a page to errors that have no body. It changes nothing, so a failed request from any site may reach it.</summary>
[AllowCrossSite]
public class StatusController : ActionController
{
    public Reply Index()
    {
        var status = HttpContext.Features.Get<IStatusCodeReExecuteFeature>()?.OriginalStatusCode ?? StatusCodes.Status404NotFound;
        return Render(status, status: status);
    }
}
