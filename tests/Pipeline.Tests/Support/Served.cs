namespace Pipeline.Tests;

/// <summary>This project's controllers on a server. As a fixture, it is one app with the default settings.</summary>
public sealed class Served : IAsyncLifetime
{
    public const string Ajax = "X-Requested-With: XMLHttpRequest";

    public TestApp App { get; private set; } = null!;

    /// <summary>Starts an app. An exception that escapes is answered with 500 and its message in <c>X-Escaped</c>.</summary>
    public static Task<TestApp> StartAsync(Action<IServiceCollection>? services = null, Action<WebApplication>? use = null) => TestApp.StartAsync(
        app =>
        {
            app.Use(ReportEscapedAsync);
            use?.Invoke(app);
            app.MapUrlFramework();
        },
        builder =>
        {
            builder.Services.AddUrlFramework(options => options.Renderers.Add(new CsvRenderer()));
            builder.Services.AddSingleton<ITemplateEngine, BraceEngine>();
            services?.Invoke(builder.Services);
        });

    public async Task InitializeAsync() => App = await StartAsync();

    public async Task DisposeAsync() => await App.DisposeAsync();

    private static async Task ReportEscapedAsync(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
        }
        catch (Exception exception) when (!context.Response.HasStarted)
        {
            context.Response.StatusCode = 500;
            context.Response.Headers["X-Escaped"] = Uri.EscapeDataString(exception.Message);
        }
    }
}
