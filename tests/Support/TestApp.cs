namespace TestSupport;

/// <summary>An app on real Kestrel, on a free loopback port.</summary>
public sealed class TestApp : IAsyncDisposable
{
    private TestApp(WebApplication app)
    {
        App = app;
        Address = new Uri(app.Urls.Single());
        Client = NewClient(cookies: false);
    }

    public WebApplication App { get; }

    public Uri Address { get; }

    /// <summary>A client that follows no redirect and keeps no cookie.</summary>
    public HttpClient Client { get; }

    public static async Task<TestApp> StartAsync(Action<WebApplication> map, Action<WebApplicationBuilder>? build = null, string environment = "Production")
    {
        var builder = WebApplication.CreateSlimBuilder(new WebApplicationOptions { EnvironmentName = environment, Args = ["--hostBuilder:reloadConfigOnChange=false"] });
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders();
        builder.Services.AddUrlFramework();
        build?.Invoke(builder);
        var app = builder.Build();
        try
        {
            map(app);
            await app.StartAsync();
            return new TestApp(app);
        }
        catch
        {
            await app.DisposeAsync();
            throw;
        }
    }

    public HttpClient NewClient(bool cookies = true) =>
        new(new SocketsHttpHandler { AllowAutoRedirect = false, UseCookies = cookies, UseProxy = false }) { BaseAddress = Address };

    /// <summary>Sends a request with its target exactly as written, and headers such as <c>"Accept: text/plain"</c>.</summary>
    public Task<HttpResponseMessage> SendAsync(string method, string target, HttpContent? content = null, params string[] headers)
    {
        var url = new Uri(Address.GetLeftPart(UriPartial.Authority) + target, new UriCreationOptions { DangerousDisablePathAndQueryCanonicalization = true });
        var request = new HttpRequestMessage(new HttpMethod(method), url) { Content = content };
        foreach (var header in headers.Select(header => header.Split(": ", 2)))
        {
            request.Headers.TryAddWithoutValidation(header[0], header[1]);
        }

        return Client.SendAsync(request);
    }

    public Task<HttpResponseMessage> GetAsync(string target, params string[] headers) => SendAsync("GET", target, null, headers);

    /// <summary>The body of a GET that must succeed.</summary>
    public async Task<string> TextAsync(string target, params string[] headers)
    {
        using var response = await GetAsync(target, headers);
        var text = await response.Content.ReadAsStringAsync();
        Assert.True(response.IsSuccessStatusCode, $"GET {target} gave {(int)response.StatusCode}: {text}");
        return text;
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await App.StopAsync();
        await App.DisposeAsync();
    }
}
