using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Http.Features;

namespace TestSupport;

/// <summary>A server with no sockets, so that what a request costs is the cost of hosting, routing and the endpoint.</summary>
public sealed class MemoryServer : IServer
{
    private Func<MemoryConnection, Task>? _serve;

    public IFeatureCollection Features { get; } = new FeatureCollection();

    /// <summary>Starts an app, and returns a connection to it.</summary>
    public static MemoryConnection Start(Action<WebApplicationBuilder> build, Action<WebApplication> map)
    {
        var server = new MemoryServer();
        var builder = WebApplication.CreateSlimBuilder(new WebApplicationOptions { EnvironmentName = "Production", ApplicationName = typeof(MemoryServer).Assembly.GetName().Name });
        builder.Logging.ClearProviders();
        builder.Services.AddSingleton<IServer>(server);
        build(builder);
        var app = builder.Build();
        map(app);
        app.Start();
        return new MemoryConnection(app, server._serve!);
    }

    public Task StartAsync<TContext>(IHttpApplication<TContext> application, CancellationToken cancellationToken)
        where TContext : notnull
    {
        _serve = async connection =>
        {
            var context = application.CreateContext(connection.Features<TContext>());
            await application.ProcessRequestAsync(context);
            await connection.FinishAsync();
            application.DisposeContext(context, null);
        };
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public void Dispose()
    {
    }
}
