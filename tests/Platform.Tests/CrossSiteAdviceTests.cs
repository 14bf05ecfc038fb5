using System.Net;
using System.Net.Http.Json;
using Microsoft.AspNetCore.Mvc;

namespace Platform.Tests;

/// <summary>A developer whose own front end is refused learns what to change.</summary>
public class CrossSiteAdviceTests
{
    private const string FrontEnd = "https://front.example";

    [Theory]
    [InlineData("/any/pots/", "allows any origin, as AllowAnyOrigin does", "WithOrigins", "[AllowCrossSite]")]
    [InlineData("/every/pots/", "allows any origin")]
    [InlineData("/pots/", "given only to UseCors", "AllowAnyOrigin", "TrustedOrigins", "[AllowCrossSite]")]
    [InlineData("/other/pots/", "does not list this origin")]
    [InlineData("/reading/pots/", "WithMethods")]
    [InlineData("/any/pots/1/?_method=PUT", "_method", "TrustedOrigins")]
    public async Task The_log_and_in_development_the_refusal_name_the_fix(string url, params string[] advice)
    {
        var (detail, logged) = await RefusalAsync("Development", url, FrontEnd);

        Assert.Contains(FrontEnd, logged, StringComparison.Ordinal);
        Assert.All(advice, part => Assert.Contains(part, logged, StringComparison.Ordinal));
        Assert.All(advice, part => Assert.Contains(part, detail, StringComparison.Ordinal));
    }

    [Fact]
    public async Task In_production_only_the_log_does()
    {
        var (detail, logged) = await RefusalAsync("Production", "/any/pots/", FrontEnd);

        Assert.Equal("The request came from another site, which may not change data here.", detail);
        Assert.Contains("[AllowCrossSite]", logged, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("null", "another site")]
    [InlineData("/made-up", "another site")]
    [InlineData(FrontEnd + "/made up words", FrontEnd)]
    public async Task The_log_takes_no_free_text_from_the_client(string origin, string shown) => Assert.StartsWith(
        $"POST /pots/ was refused, because a browser sent it for {shown}. ",
        (await RefusalAsync("Production", "/pots/", origin)).Logged,
        StringComparison.Ordinal);

    private static async Task<(string? Detail, string Logged)> RefusalAsync(string environment, string url, string origin)
    {
        var log = new WarningLog();
        await using var app = await TestApp.StartAsync(
            web =>
            {
                web.UseCors(policy => policy.AllowAnyOrigin());
                web.MapUrlFramework();
                web.MapGroup("/any").MapUrlFramework().RequireCors(policy => policy.AllowAnyOrigin());
                web.MapGroup("/every").MapUrlFramework().RequireCors(policy => policy.SetIsOriginAllowed(_ => true));
                web.MapGroup("/other").MapUrlFramework().RequireCors(policy => policy.WithOrigins("https://other.example"));
                web.MapGroup("/reading").MapUrlFramework().RequireCors(policy => policy.WithOrigins(FrontEnd).WithMethods("GET"));
            },
            builder => builder.Services.AddCors().AddSingleton<ILoggerProvider>(log).AddUrlFramework(options => options.MethodOverride = true),
            environment);
        log.Lines.Clear();

        using var response = await app.SendAsync("POST", url, null, $"Origin: {origin}", "Sec-Fetch-Site: cross-site");

        Assert.Equal(HttpStatusCode.Forbidden, response.StatusCode);
        return ((await response.Content.ReadFromJsonAsync<ProblemDetails>())!.Detail, Assert.Single(log.Lines));
    }
}
