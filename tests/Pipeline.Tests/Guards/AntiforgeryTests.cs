using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.DataProtection;

namespace Pipeline.Tests;

[RequireAntiforgeryToken]
public class TokenController : ActionController
{
    public void Index()
    {
    }

    public string Save(Greeting greeting) => greeting.Text;

    [RequestSizeLimit(10)]
    public string Small() => "small";

    public string Drop() => "dropped";

    [RequireAntiforgeryToken(false)]
    public string Free() => "free";
}

public class AntiforgeryTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_token_is_enforced_with_or_without_the_middleware(bool middleware)
    {
        await using var app = await Served.StartAsync(
            services => services.AddSingleton<IDataProtectionProvider>(new EphemeralDataProtectionProvider()).AddAntiforgery(),
            middleware ? app => app.UseAntiforgery() : null);
        var (page, other) = (await app.AskAsync("/token/"), await app.AskAsync("/token/"));
        var header = "RequestVerificationToken: " + page.Html;

        Assert.Equal("ů", (await app.PostAsync("/token/save/", Form(page.Html), page.Cookies)).Body);
        Assert.Equal("ů", (await app.PostAsync("/token/save/", Multipart(page.Html), page.Cookies)).Body);
        Assert.Equal("ů", (await app.PostAsync("/token/save/", JsonContent.Create(new Greeting("ů")), page.Cookies, header)).Body);
        Assert.Equal("dropped", (await app.AskAsync("DELETE /token/drop/", page.Cookies, header)).Body);
        Assert.Equal("free", (await app.AskAsync("POST /token/free/")).Body);

        Answer[] refused =
        [
            await app.PostAsync("/token/save/", Form(page.Html)),
            await app.PostAsync("/token/save/", Form(other.Html), page.Cookies),
            await app.PostAsync("/token/save/", Form("damaged"), page.Cookies),
            await app.PostAsync("/token/save/", Typed("multipart/form-data"), page.Cookies),
            await app.PostAsync("/token/save/", Typed("multipart/form-data; boundary=x"), page.Cookies),
            await app.AskAsync("POST /token/drop/", page.Cookies),
            await app.AskAsync("DELETE /token/drop/", page.Cookies),
        ];
        Assert.All(refused, answer => Assert.Equal((400, true), (answer.Status, answer.Body.Contains("antiforgery token"))));
        Assert.Equal(415, (await app.PostAsync("/token/save/", Typed("application/x-www-form-urlencoded; charset=utf-7"), page.Cookies)).Status);
        Assert.Equal(413, (await app.PostAsync("/token/small/", Form(page.Html), page.Cookies)).Status);
        Assert.Equal(403, (await app.PostAsync("/token/save/", Form(page.Html), page.Cookies, "Sec-Fetch-Site: cross-site")).Status);
    }

    [Fact]
    public async Task Without_the_services_the_action_does_not_run()
    {
        await using var app = await Served.StartAsync();

        Assert.Contains("AddAntiforgery()", (await app.AskAsync("POST /token/drop/")).Escaped);
    }

    private static FormUrlEncodedContent Form(string token) => new([new("__RequestVerificationToken", token), new("text", "ů")]);

    private static MultipartFormDataContent Multipart(string token) => new() { { new StringContent(token), "__RequestVerificationToken" }, { new StringContent("ů"), "text" } };

    private static StringContent Typed(string type) => new("text=a", System.Net.Http.Headers.MediaTypeHeaderValue.Parse(type));
}
