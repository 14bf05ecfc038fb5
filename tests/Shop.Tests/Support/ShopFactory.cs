using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Mvc.Testing;
using Microsoft.Data.Sqlite;

namespace Shop.Tests.Support;

/// <summary>The shop in memory, in Production, with a database of its own.</summary>
public sealed class ShopFactory : WebApplicationFactory<Data.Database>
{
    private readonly TempFolder _folder = new();

    /// <summary>Settings that replace the factory's. A null value leaves the setting to the shop's own files.</summary>
    public Dictionary<string, string?> Settings { get; } = [];

    public string Database => _folder["shop.db"];

    public Visitor NewVisitor(bool followRedirects = true) => new(CreateClient(new() { AllowAutoRedirect = followRedirects }));

    public async Task<Visitor> NewAdminAsync()
    {
        var admin = NewVisitor();
        Assert.Equal(["Welcome, admin."], (await admin.SignInAsync("admin", Visitor.AdminPassword)).Flash);
        return admin;
    }

    public override async ValueTask DisposeAsync()
    {
        await base.DisposeAsync();
        if (Directory.Exists(_folder.Root))
        {
            // A pooled connection holds the file open.
            using var connection = new SqliteConnection(new SqliteConnectionStringBuilder { DataSource = Database }.ToString());
            SqliteConnection.ClearPool(connection);
            _folder.Dispose();
        }
    }

    protected override void ConfigureWebHost(IWebHostBuilder builder)
    {
        Settings.TryAdd("environment", "Production");
        Settings.TryAdd("Shop:Database", Database);
        Settings.TryAdd("Shop:AdminPassword", Visitor.AdminPassword);
        Settings.TryAdd("Shop:SignInsPerMinute", "1000");
        foreach (var (name, value) in Settings.Where(setting => setting.Value is not null))
        {
            builder.UseSetting(name, value);
        }

        // Outside Development, only a published app would find the journal's files.
        builder.UseStaticWebAssets();
        builder.ConfigureLogging(logging => logging.ClearProviders());
        builder.ConfigureServices(services => services.AddDataProtection().UseEphemeralDataProtectionProvider());
    }
}
