using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Infrastructure;

namespace UrlFramework.Responses;

/// <summary>Catches a result of MVC's that the build could not see. Serialized, a refusal would answer 200.</summary>
internal static class MvcResults
{
    public static void ThrowIfOne(object? value)
    {
        if (value is IActionResult or IConvertToActionResult)
        {
            throw new InvalidOperationException(
                $"'{value.GetType().Name}' is a result of MVC's, which does not run here. Return a Reply, such as NotFound(), " +
                "Status(401) or Redirect(url), or an IResult, such as Results.Unauthorized().");
        }
    }
}
