using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Microsoft.AspNetCore.Mvc;

namespace Views.Tests.Support;

/// <summary>Renders the template and the model that a test has handed over.</summary>
public class ShowController(Handed handed) : ActionController
{
    [HttpGet]
    public Reply Index([FromQuery] string name) => Render(handed.Model, name);
}

public sealed class Handed
{
    public object? Model { get; set; }
}

/// <summary>The app that a class of tests shares.</summary>
public sealed class Site : IAsyncLifetime
{
    public TestApp App { get; private set; } = null!;

    public ITemplateRenderer Renderer => App.App.Services.GetRequiredService<ITemplateRenderer>();

    public static Task<TestApp> StartAsync(
        Action<WebApplication>? use = null, Action<WebApplicationBuilder>? build = null, string environment = "Production") =>
        TestApp.StartAsync(
            app =>
            {
                app.UsePathBase("/base");
                use?.Invoke(app);
                app.UseRouting();
                app.MapUrlFramework();
            },
            builder =>
            {
                builder.Services.AddSingleton<Handed>().AddScoped<Visit>().AddAntiforgery();
                build?.Invoke(builder);
            },
            environment);

    public static IDocument Parse(string html) => new HtmlParser().ParseDocument(html);

    /// <summary>A template as the page of a request, inside its layout.</summary>
    public async Task<string> PageAsync(string name, object? model = null, params string[] headers)
    {
        App.App.Services.GetRequiredService<Handed>().Model = model;
        return (await App.TextAsync($"/show/?name={name}", headers)).ReplaceLineEndings("");
    }

    /// <summary>A template alone, on one line.</summary>
    public async Task<string> TextAsync(string name, object? model = null) =>
        (await Renderer.RenderAsync(name, model)).ReplaceLineEndings("");

    public async Task<IDocument> DocumentAsync(string name, object? model = null) => Parse(await Renderer.RenderAsync(name, model));

    public async Task<string> FailureAsync(string name, object? model = null, string? layout = null) =>
        (await Assert.ThrowsAsync<InvalidOperationException>(() => Renderer.RenderAsync(name, model, layout))).Message;

    public async Task InitializeAsync() => App = await StartAsync();

    public async Task DisposeAsync() => await App.DisposeAsync();
}
