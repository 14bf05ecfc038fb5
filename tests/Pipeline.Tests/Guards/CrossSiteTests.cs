using Microsoft.AspNetCore.Cors;

namespace Pipeline.Tests;

public class ChangeController : ActionController
{
    public string Index() => "changed";

    [AllowCrossSite]
    public string Hook() => "changed";

    [EnableCors("chosen")]
    public string Named() => "changed";

    [DisableCors]
    public string Closed() => "changed";
}

[AllowCrossSite]
public class HookController : ChangeController;

public class CrossSiteTests(Served served) : IClassFixture<Served>
{
    private const string Foreign = "Sec-Fetch-Site: cross-site";

    [Theory]
    [InlineData(200)]
    [InlineData(200, "Sec-Fetch-Site: same-origin", "Origin: https://behind-a-proxy.example")]
    [InlineData(200, "Sec-Fetch-Site: none")]
    [InlineData(403, "Sec-Fetch-Site: same-site")]
    [InlineData(403, "Sec-Fetch-Site: unknown")]
    [InlineData(403, Foreign, "Origin: https://shop.example")]
    [InlineData(200, "Origin: https://shop.example")]
    [InlineData(200, "Origin: http://SHOP.example:80")]
    [InlineData(403, "Origin: https://shop.example:8443")]
    [InlineData(403, "Origin: https://www.shop.example")]
    [InlineData(403, "Origin: https://shop.example.other.example")]
    [InlineData(403, "Origin: https://shop.example@other.example")]
    [InlineData(403, "Origin: null")]
    [InlineData(403, "Origin: /")]
    [InlineData(403, "Origin: https://xn--")]
    public async Task A_browsers_headers_decide(int status, params string[] headers) =>
        Assert.Equal(status, (await served.App.AskAsync("POST /change/", ["Host: shop.example", .. headers])).Status);

    [Theory]
    [InlineData("GET /change/", 200)]
    [InlineData("HEAD /change/", 200)]
    [InlineData("OPTIONS /change/", 200)]
    [InlineData("PUT /change/", 403)]
    [InlineData("PATCH /change/", 403)]
    [InlineData("DELETE /change/", 403)]
    [InlineData("PURGE /change/", 403)]
    [InlineData("POST /health/", 403)]
    [InlineData("POST /member/", 403)]
    [InlineData("POST /login_on_class/open/", 403)]
    [InlineData("POST /steps/bare/", 403)]
    [InlineData("POST /change/hook/", 200)]
    [InlineData("POST /hook/", 200)]
    public async Task Every_unsafe_method_is_checked_first_unless_the_action_opts_out(string request, int status) =>
        Assert.Equal(status, (await served.App.AskAsync(request, Foreign)).Status);

    [Theory]
    [InlineData("https://pay.example", 200)]
    [InlineData("http://pay.example", 403)]
    [InlineData("https://pay.example.other.example", 403)]
    public async Task A_trusted_origin_passes(string origin, int status)
    {
        await using var app = await Served.StartAsync(services => services.AddUrlFramework(options => options.TrustedOrigins.Add("https://Pay.example/")));

        Assert.Equal(status, (await app.AskAsync("POST /change/", Foreign, "Origin: " + origin)).Status);
    }

    [Theory]
    [InlineData("/change/", "https://default.example", 200)]
    [InlineData("/change/", "https://a.chosen.example", 403)]
    [InlineData("/change/named/", "https://a.chosen.example", 200)]
    [InlineData("/change/named/", "https://default.example", 403)]
    [InlineData("/change/closed/", "https://default.example", 403)]
    [InlineData("/inline/change/", "https://inline.example", 200)]
    [InlineData("/any/change/", "https://default.example", 403)]
    [InlineData("/every/change/", "https://default.example", 403)]
    public async Task An_origin_that_the_cors_policy_names_passes(string url, string origin, int status)
    {
        await using var app = await Served.StartAsync(
            services => services.AddCors(cors =>
            {
                cors.AddDefaultPolicy(policy => policy.WithOrigins("https://default.example"));
                cors.AddPolicy("chosen", policy => policy.WithOrigins("https://*.chosen.example").SetIsOriginAllowedToAllowWildcardSubdomains());
            }),
            app =>
            {
                app.UseCors();
                app.MapGroup("/inline").MapUrlFramework().RequireCors(policy => policy.WithOrigins("https://inline.example"));
                app.MapGroup("/any").MapUrlFramework().RequireCors(policy => policy.AllowAnyOrigin());
                app.MapGroup("/every").MapUrlFramework().RequireCors(policy => policy.SetIsOriginAllowed(_ => true));
            });

        Assert.Equal(status, (await app.AskAsync("POST " + url, Foreign, "Origin: " + origin)).Status);
    }

    [Theory]
    [InlineData("POST /failing/unhandled/", 403)]
    [InlineData("POST /absent/", 404)]
    [InlineData("POST /hook/fail/", 500)]
    public async Task An_error_page_keeps_the_status_of_the_request_it_stands_in_for(string request, int status)
    {
        await using var app = await Served.StartAsync(use: app =>
        {
            app.UseExceptionHandler("/result/plain/").UseStatusCodePagesWithReExecute("/result/plain/");
            app.MapPost("/hook/fail/", _ => throw new InvalidOperationException());
        });

        Assert.Equal(status, (await app.AskAsync(request, Foreign)).Status);
    }
}
