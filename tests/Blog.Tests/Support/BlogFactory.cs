using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc.Testing;
using MimeKit;

namespace Blog.Tests.Support;

/// <summary>The blog, with a database and a pickup folder of its own.</summary>
public sealed class BlogFactory : WebApplicationFactory<BlogDb>
{
    private readonly TempFolder _folder = new();

    /// <summary>The environment. Only in Development is the blog seeded.</summary>
    public string Environment { get; init; } = "Development";

    public Visitor NewVisitor(bool followRedirects = true) => new(CreateClient(new() { AllowAutoRedirect = followRedirects }));

    public async Task<Visitor> SignInAsync(string name, bool followRedirects = true)
    {
        var visitor = NewVisitor(followRedirects);
        Assert.Equal(followRedirects ? 200 : 302, (await visitor.SignInAsync(name, Visitor.AdminPassword)).Status);
        return visitor;
    }

    /// <summary>Reads the database, in a context of its own.</summary>
    public async Task<T> QueryAsync<T>(Func<BlogDb, Task<T>> query)
    {
        await using var scope = Services.CreateAsyncScope();
        return await query(scope.ServiceProvider.GetRequiredService<BlogDb>());
    }

    /// <summary>Waits until the pickup folder has a whole mail with this text, and gives every mail that is there.</summary>
    public async Task<List<MimeMessage>> WaitForMailAsync(string text)
    {
        using var timeout = new CancellationTokenSource(TimeSpan.FromSeconds(30));
        while (true)
        {
            var mail = ReadMail();
            if (mail.Exists(message => message.HtmlBody is { } body && body.Contains(text) && body.Contains("</a></p>")))
            {
                return mail;
            }

            await Task.Delay(50, timeout.Token);
        }
    }

    public override async ValueTask DisposeAsync()
    {
        await base.DisposeAsync();
        if (Directory.Exists(_folder.Root))
        {
            _folder.Dispose();
        }
    }

    protected override void ConfigureWebHost(IWebHostBuilder builder)
    {
        builder.UseEnvironment(Environment);
        builder.UseSetting("ConnectionStrings:Blog", $"Data Source={_folder["blog.db"]};Pooling=false");
        builder.UseSetting("Mail:PickupFolder", _folder["pickup"]);
        builder.UseSetting("Mail:SiteUrl", "https://blog.example/base");
        if (Environment == "Development")
        {
            builder.UseSetting("SeedPassword", Visitor.AdminPassword);
        }

        builder.ConfigureLogging(logging => logging.SetMinimumLevel(LogLevel.Error));
        builder.ConfigureServices(services =>
        {
            services.AddDataProtection().UseEphemeralDataProtectionProvider();
            services.Configure<PasswordHasherOptions>(hasher => hasher.IterationCount = 1);
        });
    }

    private List<MimeMessage> ReadMail()
    {
        try
        {
            return [.. Directory.GetFiles(_folder["pickup"], "*.eml").Select(file => MimeMessage.Load(file))];
        }
        catch (Exception exception) when (exception is IOException or FormatException)
        {
            // The folder is not there yet, or a file is half written.
            return [];
        }
    }
}
