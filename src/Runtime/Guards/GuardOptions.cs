namespace UrlFramework;

/// <summary>What guards ask of a signed-in user, and where they send an anonymous one.</summary>
public sealed class GuardOptions
{
    /// <summary>
    /// Where an anonymous visitor of a page is sent. A path is taken to be below the request's <c>PathBase</c>. If null,
    /// the app's challenge scheme answers, or <c>/accounts/login/</c> is used when there is none.
    /// </summary>
    public string? LoginUrl { get; set; }

    /// <summary>The query key that carries the page to return to. The default is <c>next</c>.</summary>
    public string RedirectFieldName { get; set; } = "next";

    /// <summary>Whether a guard's 401 to htmx has the header <c>HX-Redirect</c>, which takes the browser to the login page.</summary>
    public bool RedirectHtmx { get; set; }

    /// <summary>Whether the user passes every guard. The default asks for the role <c>superuser</c>.</summary>
    public Func<HttpContext, ValueTask<bool>> IsSuperuser { get; set; } = static context => new(context.User.IsInRole("superuser"));

    /// <summary>Whether the user has a permission. The default asks for a <c>permission</c> claim with that value.</summary>
    public Func<HttpContext, string, ValueTask<bool>> HasPermission { get; set; } =
        static (context, permission) => new(context.User.HasClaim("permission", permission));

    /// <summary>Whether the user is in a group. The default asks for a role of that name.</summary>
    public Func<HttpContext, string, ValueTask<bool>> IsInGroup { get; set; } = static (context, group) =>
        new(context.User.IsInRole(group));
}
