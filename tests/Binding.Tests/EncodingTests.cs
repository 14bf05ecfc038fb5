using System.Text;
using Microsoft.AspNetCore.Antiforgery;

namespace Binding.Tests;

public class PeekController : ActionController
{
    public string Index(Place place) => place.City;

    protected override async ValueTask<IResult?> BeforeFilterAsync()
    {
        if (Request.HasFormContentType)
        {
            await Request.ReadFormAsync();
            return null;
        }

        if (Request.Query.ContainsKey("buffer"))
        {
            Request.EnableBuffering();
        }

        await Request.Body.CopyToAsync(Stream.Null);
        return null;
    }
}

public class TokenController(IAntiforgery antiforgery) : ActionController
{
    [HttpGet]
    public string Index() => antiforgery.GetAndStoreTokens(HttpContext).RequestToken!;

    [HttpPost, RequireAntiforgeryToken]
    public string Index(Place place) => place.City;
}

public class EncodingTests(Server server) : IClassFixture<Server>
{
    private const string Json = "\r\n{\r\n\t\"City\": \"Malmö 🍵\"\r\n}\r\n";

    [Theory]
    [InlineData("utf-8", true, "")]
    [InlineData("utf-8", true, "; charset=iso-8859-1")]
    [InlineData("utf-8", false, "; charset=\"UTF-8\"")]
    [InlineData("utf-8", false, "; charset=utf-16")]
    [InlineData("utf-16", true, "")]
    [InlineData("utf-16", false, "; charset=utf-16")]
    [InlineData("utf-16BE", true, "; charset=utf-8")]
    [InlineData("utf-16BE", false, "")]
    [InlineData("utf-32", true, "")]
    public async Task Unicode_is_read_as_editors_save_it(string name, bool mark, string charset)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] Saved(string text) => [.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];

        Assert.Equal("Malmö 🍵", (await server.PostAsync("/source/auto/", Server.Body(Saved(Json), "application/json" + charset))).Ok);
        Assert.Equal("Malmö", (await server.PostAsync("/source/auto/", Server.Body(Saved("city=Malm%C3%B6\r\n"), Server.FormType + charset))).Ok);
    }

    [Theory]
    [InlineData("windows-1252")]
    [InlineData("ISO-8859-1")]
    public async Task A_declared_code_page_is_obeyed(string charset)
    {
        Assert.Equal("é€", (await server.PostAsync("/source/auto/", Server.Body(Latin("{\"city\":\"é\u0080\"}"), $"application/json; charset={charset}"))).Ok);
        Assert.Equal("é€", (await server.PostAsync("/source/auto/", Server.Body("city=%E9%80", $"{Server.FormType}; charset={charset}"))).Ok);
    }

    [Fact]
    public async Task An_undeclared_code_page_is_refused_everywhere()
    {
        var multipart = Server.Body(Latin("--b\r\nContent-Disposition: form-data; name=\"city\"\r\n\r\ncafé\r\n--b--\r\n"), "multipart/form-data; boundary=b");

        Assert.Contains("UTF-8", (await server.PostAsync("/source/auto/", Server.Body(Latin("""{"city":"café"}"""), "application/json"))).Detail());
        Assert.Contains("UTF-8", (await server.GetAsync("/source/auto/?city=caf%E9")).Errors["City"]);
        Assert.Contains("UTF-8", (await server.FormAsync("/source/auto/", "city=caf%E9")).Errors["City"]);
        Assert.Contains("UTF-8", (await server.PostAsync("/source/auto/", multipart)).Errors["City"]);
    }

    [Fact]
    public async Task A_damaged_field_that_is_not_bound_does_no_harm() => Assert.Equal("a", (await server.GetAsync("/source/auto/?city=a&utm=%E9&%E9=1")).Ok);

    [Fact]
    public async Task A_filter_that_reads_the_form_first_changes_nothing()
    {
        Assert.Equal("caf%E9", (await server.FormAsync("/peek/", "city=caf%25E9")).Ok);
        Assert.Equal("City", (await server.FormAsync("/peek/", "city=caf%E9")).Refused);
        Assert.Equal("café", (await server.PostAsync("/peek/", Server.Body("city=caf%E9", Server.FormType + "; charset=windows-1252"))).Ok);
    }

    [Fact]
    public async Task Nor_does_the_antiforgery_check()
    {
        using var browser = server.App.NewClient();
        var token = await browser.GetStringAsync("/token/");
        Task<Answer> PostAsync(string city) => Answer.OfAsync(browser.PostAsync("/token/", Server.Body($"__RequestVerificationToken={token}&city={city}", Server.FormType)));

        Assert.Equal("Lund", (await PostAsync("Lund")).Ok);
        Assert.Equal("City", (await PostAsync("caf%E9")).Refused);
    }

    [Fact]
    public async Task A_form_that_middleware_has_read_is_bound()
    {
        await using var app = await Server.StartAsync(use: app => app.UseHttpMethodOverride(new() { FormFieldName = "_method" }));

        Assert.Equal("Malmö", (await Answer.OfAsync(app.SendAsync("POST", "/source/auto/", Server.Body("city=Malm%C3%B6", Server.FormType)))).Ok);
    }

    [Fact]
    public async Task A_body_that_a_filter_has_read_is_read_again_or_reported()
    {
        Assert.Equal("a", (await server.JsonAsync("/peek/?buffer", """{"city":"a"}""")).Ok);
        Assert.Contains("EnableBuffering", (await server.JsonAsync("/peek/", """{"city":"a"}""")).Detail());
    }

    [Fact]
    public async Task A_compressed_body_needs_the_platforms_middleware()
    {
        using var packed = new MemoryStream();
        await using (var gzip = new System.IO.Compression.GZipStream(packed, System.IO.Compression.CompressionLevel.Fastest))
        {
            gzip.Write("city=Lund"u8);
        }

        HttpContent Packed()
        {
            var content = Server.Body(packed.ToArray(), Server.FormType);
            content.Headers.ContentEncoding.Add("gzip");
            return content;
        }

        await using var app = await Server.StartAsync(builder => builder.Services.AddRequestDecompression(), app => app.UseRequestDecompression());

        Assert.Contains("'gzip'", (await server.PostAsync("/source/auto/", Packed())).Detail(415));
        Assert.Equal("Lund", (await Answer.OfAsync(app.SendAsync("POST", "/source/auto/", Packed()))).Ok);
    }

    private static byte[] Latin(string text) => Encoding.Latin1.GetBytes(text);
}
