namespace Shop.Controllers.Admin;

/// <summary>Every controller of the admin area inherits its URL prefix, its guard and its filter.</summary>
[Area("admin"), MemberOfGroup(Groups.Staff), AllowMethods("GET")]
public abstract class AdminController : ActionController
{
    protected override IResult? BeforeFilter()
    {
        Response.Headers.CacheControl = "no-store";
        return null;
    }
}
