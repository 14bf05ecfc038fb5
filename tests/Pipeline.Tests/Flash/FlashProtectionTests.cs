using System.Collections.Concurrent;
using Microsoft.AspNetCore.DataProtection;

namespace Pipeline.Tests;

public class FlashProtectionTests
{
    [Fact]
    public async Task Without_a_provider_data_protection_starts_with_the_first_message()
    {
        using var log = new LoggedCategories();
        await using var app = await Served.StartAsync(services => services.AddSingleton<ILoggerProvider>(log));
        await app.TextAsync("/cart/");
        await app.TextAsync("/note/");
        Assert.Null(app.App.Services.GetService<IDataProtectionProvider>());
        Assert.DoesNotContain(log.Names, IsDataProtection);

        var cookies = (await app.AskAsync("/note/add/hi/")).Cookies;

        Assert.Contains(log.Names, IsDataProtection);
        Assert.Equal("hi", await app.TextAsync("/note/read/", cookies));
    }

    [Fact]
    public async Task The_apps_provider_is_not_asked_for_until_a_request_uses_flash()
    {
        var made = 0;
        await using var app = await Served.StartAsync(services => services.AddSingleton<IDataProtectionProvider>(_ =>
        {
            made++;
            return new EphemeralDataProtectionProvider();
        }));

        Assert.Null((await app.AskAsync("/result/page/", "Cookie: uf.flash=waiting"))["Set-Cookie"]);
        await app.TextAsync("/note/");
        Assert.Equal(0, made);

        await app.AskAsync("/note/add/hi/");
        Assert.Equal(1, made);
    }

    [Fact]
    public async Task Messages_survive_a_restart_and_the_registration_of_data_protection()
    {
        string cookies;
        await using (var before = await Served.StartAsync())
        {
            cookies = (await before.AskAsync("/note/add/hi/")).Cookies;
        }

        await using var after = await Served.StartAsync(services => services.AddDataProtection());

        Assert.Equal("hi", await after.TextAsync("/note/read/", cookies));
    }

    [Fact]
    public void In_a_unit_test_messages_live_in_memory()
    {
        var controller = new NoteController { HttpContext = new DefaultHttpContext() };

        controller.Add("hi");

        Assert.Equal([new FlashMessage("hi", "normal")], controller.Flash.GetAndClear());
    }

    private static bool IsDataProtection(string category) => category.StartsWith("Microsoft.AspNetCore.DataProtection", StringComparison.Ordinal);

    /// <summary>Data Protection makes its loggers as it starts, which shows even a provider that no container holds.</summary>
    private sealed class LoggedCategories : ILoggerProvider
    {
        public ConcurrentQueue<string> Names { get; } = [];

        public ILogger CreateLogger(string categoryName)
        {
            Names.Enqueue(categoryName);
            return Microsoft.Extensions.Logging.Abstractions.NullLogger.Instance;
        }

        public void Dispose()
        {
        }
    }
}
