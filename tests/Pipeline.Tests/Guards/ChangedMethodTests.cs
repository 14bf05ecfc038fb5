using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Mvc;

namespace Pipeline.Tests;

public class LedgerController : ActionController
{
    [HttpPost]
    public string Pay() => "paid";

    [AcceptVerbs("GET", "POST")]
    public string Either() => "ran";

    [HttpPost, RequireAntiforgeryToken]
    public string Approve() => "approved";

    [AcceptVerbs("GET", "POST", "PUT", "PATCH", "DELETE")]
    public string Entry() => Request.Method;
}

public class ChangedMethodTests
{
    private const string CrossSite = "Sec-Fetch-Site: cross-site";

    [Theory]
    [InlineData("pay", CrossSite, 403)]
    [InlineData("either", CrossSite, 403)]
    [InlineData("approve", "Sec-Fetch-Site: same-origin", 400)]
    [InlineData("pay", "Sec-Fetch-Site: same-origin", 200)]
    public async Task A_post_that_middleware_calls_a_get_is_still_checked(string action, string header, int status)
    {
        await using var app = await Served.StartAsync(
            services => services.AddSingleton<IDataProtectionProvider>(new EphemeralDataProtectionProvider()).AddAntiforgery(),
            app => app.UseHttpMethodOverride(new() { FormFieldName = "_method" }));
        using var form = new FormUrlEncodedContent([new("_method", "GET")]);

        Assert.Equal(status, (await app.PostAsync($"/ledger/{action}/", form, header)).Status);
    }

    [Theory]
    [InlineData("GET", "POST", 403)]
    [InlineData("GET", "DELETE", 403)]
    [InlineData("post", "POST", 200)]
    [InlineData("POST", "PUT", 403)]
    [InlineData("*", "DELETE", 200)]
    public async Task A_cors_policy_lets_in_only_its_methods(string allowed, string method, int status)
    {
        await using var app = await Served.StartAsync(
            services => services.AddCors(cors => cors.AddDefaultPolicy(policy => policy.WithOrigins("https://a.example").WithMethods(allowed))),
            app => app.UseCors());

        Assert.Equal(status, (await app.AskAsync($"{method} /ledger/entry/", CrossSite, "Origin: https://a.example")).Status);
    }

    [Theory]
    [InlineData("POST", "_method=DELETE", 200, "DELETE")]
    [InlineData("POST", "a=1&_method=put", 200, "PUT")]
    [InlineData("POST", "_method=PATCH&_method=PATCH", 200, "PATCH")]
    [InlineData("POST", "_method=POST", 200, "POST")]
    [InlineData("POST", "payment_method=DELETE", 200, "POST")]
    [InlineData("GET", "_method=DELETE", 200, "GET")]
    [InlineData("PUT", "_method=DELETE", 200, "PUT")]
    [InlineData("POST", "_method=GET", 400, "must be one of")]
    [InlineData("POST", "_method=PUT&_method=DELETE", 400, "must be one of")]
    public async Task The_override_changes_only_a_post_and_never_into_a_get(string method, string query, int status, string body)
    {
        await using var app = await Served.StartAsync(services => services.AddUrlFramework(options => options.MethodOverride = true));

        var answer = await app.AskAsync($"{method} /ledger/entry/?{query}");

        Assert.Equal(status, answer.Status);
        Assert.Contains(body, answer.Body);
    }

    [Theory]
    [InlineData(true, "Sec-Fetch-Site: same-origin", 200)]
    [InlineData(true, CrossSite, 403)]
    [InlineData(false, "Sec-Fetch-Site: same-origin", 405)]
    public async Task The_override_comes_before_routing_and_opens_no_endpoint_to_other_sites(bool isOn, string header, int status)
    {
        await using var app = await Served.StartAsync(
            services => services.AddUrlFramework(options => options.MethodOverride = isOn),
            app => app.MapDelete("/minimal", () => "gone"));

        Assert.Equal(status, (await app.AskAsync("POST /minimal?_method=DELETE", header)).Status);
    }
}
