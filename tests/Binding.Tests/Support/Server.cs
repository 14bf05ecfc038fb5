using System.Net.Http.Headers;
using System.Text;
using Microsoft.AspNetCore.DataProtection;

namespace Binding.Tests;

/// <summary>This project's controllers on one server, shared by the tests of a class.</summary>
public sealed class Server : IAsyncLifetime
{
    public const string FormType = "application/x-www-form-urlencoded";

    public TestApp App { get; private set; } = null!;

    public static Task<TestApp> StartAsync(Action<WebApplicationBuilder>? build = null, Action<WebApplication>? use = null) => TestApp.StartAsync(
        app =>
        {
            use?.Invoke(app);
            app.MapUrlFramework();
        },
        builder =>
        {
            builder.Services.AddSingleton<IGreeter>(new Greeter("plain")).AddKeyedSingleton<IGreeter>("loud", new Greeter("LOUD")).AddSingleton(new Greeter("class"));
            builder.Services.AddSingleton<Calls>().AddSingleton<Example.Members>().AddAntiforgery();
            builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();
            build?.Invoke(builder);
        });

    public static HttpContent Body(byte[] bytes, string? type)
    {
        var content = new ByteArrayContent(bytes);
        content.Headers.ContentType = type is null ? null : MediaTypeHeaderValue.Parse(type);
        return content;
    }

    public static HttpContent Body(string text, string? type) => Body(Encoding.UTF8.GetBytes(text), type);

    public async Task InitializeAsync() => App = await StartAsync();

    public async Task DisposeAsync() => await App.DisposeAsync();

    public Task<Answer> GetAsync(string target, params string[] headers) => Answer.OfAsync(App.GetAsync(target, headers));

    public Task<Answer> PostAsync(string target, HttpContent? content, params string[] headers) => Answer.OfAsync(App.SendAsync("POST", target, content, headers));

    public Task<Answer> FormAsync(string target, string fields) => PostAsync(target, Body(fields, FormType));

    public Task<Answer> JsonAsync(string target, string json) => PostAsync(target, Body(json, "application/json"));

    /// <summary>Posts text as JSON if it starts like JSON, else as a form.</summary>
    public Task<Answer> SendAsync(string target, string text) => text is ['{' or '"', ..] or ['[', '{', ..] ? JsonAsync(target, text) : FormAsync(target, text);
}
