using Microsoft.AspNetCore.Localization;

namespace Blog.Controllers;

public class LanguageController : ActionController
{
    [HttpPost]
    public Reply Index([FromForm] string language, [FromForm] string? next)
    {
        if (!Texts.Languages.Contains(language))
        {
            return Status(400);
        }

        Response.Cookies.Append(
            CookieRequestCultureProvider.DefaultCookieName,
            CookieRequestCultureProvider.MakeCookieValue(new RequestCulture(language)),
            new CookieOptions { MaxAge = TimeSpan.FromDays(365), HttpOnly = true, SameSite = SameSiteMode.Lax });
        return RedirectLocal(next, Routes.Home.Index());
    }
}
