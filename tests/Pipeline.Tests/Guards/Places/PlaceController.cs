using Microsoft.AspNetCore.Authorization;

namespace Pipeline.Tests;

/// <summary>The actions of a controller that has a guard above them.</summary>
public abstract class PlaceController : ActionController
{
    public string Index() => "in";

    [DisableFilters]
    public string Unfiltered() => "in";

    [AllowAnonymous]
    public string Open() => "in";
}
