using System.Net;

namespace Generator.Tests.Diagnostics;

/// <summary>Attributes on a controller and its members that would not do what they say: UF018, UF019 and UF020.</summary>
public class AttributeTests
{
    [Fact]
    public Task A_controllers_properties_are_not_bound() => MarkedSource.CheckAsync("""
        using Microsoft.AspNetCore.Mvc.ModelBinding;
        using Microsoft.Extensions.DependencyInjection;
        public class TenantAttribute : FromHeaderAttribute;
        [BindProperties] // UF018 never bound
        public class CartController : ActionController
        {
            [BindProperty] public int Page { get; set; } // UF018 [BindProperty]
            [Tenant] public string? Tenant { get; set; } // UF018 [Tenant]
            [FromServices] public TimeProvider? Clock { get; set; } // UF018 constructor
            [TempData] public string? Message { get; set; } // UF018 Flash
            [System.ComponentModel.DataAnnotations.Required] public string? Name { get; set; } // UF018 only input is validated
            [BindNever, System.ComponentModel.Description("x")] public int Fine { get; set; }
            public string Index() => "";
        }
        """);

    [Fact]
    public Task Of_mvcs_attributes_only_those_known_to_work_pass() => MarkedSource.CheckAsync("""
        using Microsoft.AspNetCore.Mvc.ActionConstraints;
        using Microsoft.AspNetCore.Mvc.ApplicationModels;
        using Microsoft.AspNetCore.Mvc.Filters;
        public class AjaxAttribute : Attribute, IActionConstraint
        {
            public int Order => 0;
            public bool Accept(ActionConstraintContext context) => false;
        }
        public class LockAttribute : Attribute, IActionModelConvention { public void Apply(ActionModel action) { } }
        public class SmallAttribute() : RequestSizeLimitAttribute(10);
        public class KeyedAttribute() : RequestSizeLimitAttribute(10), IAuthorizationFilter
        {
            public void OnAuthorization(AuthorizationFilterContext context) { }
        }
        public class CachedAttribute : ResponseCacheAttribute;
        [ViewComponent] // UF018 only MVC reads it
        public class CartController : ActionController
        {
            [Area("admin")] public string One() => ""; // UF018 Put it on the class
            [Ajax] public string Two() => ""; // UF019 [Ajax]
            [Lock] public string Three() => ""; // UF019 [Lock]
            [Keyed] public string Four() => ""; // UF008 MVC filter
            [Cached] public string Five() => ""; // UF008 [OutputCache]
            [Small, ApiExplorerSettings(IgnoreApi = true), Tags("a"), ProducesResponseType<int>(200)] public string Fine() => "";
        }
        """);

    [Fact]
    public Task Filters_and_helpers_take_few_attributes() => MarkedSource.CheckAsync("""
        using Microsoft.AspNetCore.Authorization;
        using Microsoft.AspNetCore.RateLimiting;
        public class TracedAttribute : Attribute;
        public class CartController : ActionController
        {
            [EnableRateLimiting("few")] // UF018 no effect on 'BeforeFilter'
            [AllowAnonymous] // UF018 [AllowAnonymous]
            [Authorize, Traced] protected override IResult? BeforeFilter() => null;
            [Authorize] protected override IResult? AfterFilter(object? model) => null; // UF019 would keep nobody out
            [HttpGet] private string Forgotten() => ""; // UF018 'Forgotten' is no action
            [NonAction, HttpGet] public string Parked() => Forgotten();
        }
        """);

    [Fact]
    public async Task A_token_and_a_requirement_on_the_first_filter_hold_for_its_actions()
    {
        var built = await new TestProject("""
            using Microsoft.AspNetCore.Antiforgery;
            using Microsoft.AspNetCore.Authorization;
            public class AdultAttribute : Attribute, IAuthorizationRequirementData, IAuthorizationRequirement
            {
                public IEnumerable<IAuthorizationRequirement> GetRequirements() => [this];
            }
            public abstract class Base : ActionController { [RequireAntiforgeryToken] protected override IResult? BeforeFilter() => null; }
            public class CartController : Base { [HttpPost] public string Clear() => ""; }
            public class WineController : ActionController
            {
                public string Index() => "";
                [Adult] protected override IResult? BeforeFilter() => null;
            }
            """).BuildCleanAsync();
        await using var app = await built.ServeAsync(builder =>
            builder.Services.AddAuthorization().AddAntiforgery().AddAuthentication().AddBearerToken());

        Assert.Equal(HttpStatusCode.BadRequest, (await app.SendAsync("POST", "/cart/clear/")).StatusCode);
        Assert.Equal(HttpStatusCode.Unauthorized, (await app.GetAsync("/wine/")).StatusCode);
    }

    [Fact]
    public Task Anonymous_access_further_out_than_a_guard_is_reported() => MarkedSource.CheckAsync("""
        using Microsoft.AspNetCore.Authorization;
        [AllowAnonymous] public abstract class Open : ActionController;
        [Authorize] // UF020 on 'Open'
        public class OneController : Open { public string A() => ""; public string B() => ""; }
        [AllowAnonymous]
        public class TwoController : ActionController
        {
            [SuperuserRequired] public string Salaries() => ""; // UF020 [SuperuserRequired]
            [LoginRequired] protected override IResult? BeforeFilter() => null; // UF020 on 'TwoController'
        }

        [LoginRequired]
        public abstract class Closed : ActionController { [LoginRequired] protected override IResult? BeforeFilter() => null; }
        [AllowAnonymous] public class ThreeController : Closed { public string Index() => ""; }
        public class FourController : Closed { [AllowAnonymous, Authorize] public string Index() => ""; }
        """);

    [Fact]
    public async Task A_class_that_is_marked_NonController_is_not_published()
    {
        var built = await new TestProject("""
            [NonController] public class DraftController : ActionController { public string Index() => "draft"; }
            public class CopyController : DraftController;
            public class CartController : ActionController { public string Index() => "cart"; }
            """).BuildCleanAsync();
        await using var app = await built.ServeAsync();

        Assert.Equal("cart", await app.TextAsync("/cart/"));
        Assert.Equal(HttpStatusCode.NotFound, (await app.GetAsync("/draft/")).StatusCode);
        Assert.Equal(HttpStatusCode.NotFound, (await app.GetAsync("/copy/")).StatusCode);
    }
}
