namespace UrlFramework;

/// <summary>Where flash messages wait between requests.</summary>
public sealed class FlashOptions
{
    /// <summary>Whether they are kept in the session instead of a cookie. It needs <c>AddSession</c> and <c>UseSession</c>.</summary>
    public bool UseSession { get; set; }

    /// <summary>
    /// The cookie's name, which gains a suffix under a <c>PathBase</c>. Apps that share a host name and a path each need their own.
    /// </summary>
    public string CookieName { get; set; } = "uf.flash";
}
