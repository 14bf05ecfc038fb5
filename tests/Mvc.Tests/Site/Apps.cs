using System.Reflection;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.Controllers;

namespace Mvc.Tests.Site;

/// <summary>One site, served by MVC alone or with its controllers moved.</summary>
public sealed class Apps : IAsyncLifetime
{
    public TestApp Before { get; private set; } = null!;

    public TestApp After { get; private set; } = null!;

    public static Task<TestApp> StartAsync(
        bool isMoved, Action<IMvcBuilder>? configure = null, Action<IEndpointConventionBuilder>? onAreas = null) => TestApp.StartAsync(
        app =>
        {
            app.UsePathBase("/base");
            app.UseExceptionHandler("/Home/Error");
            app.UseRouting();
            app.UseAuthorization();
            app.UseRequestLocalization("en-US", "de-DE", "sv-SE");
            app.UseSession();
            if (isMoved)
            {
                app.MapUrlFramework();
            }

            var areas = app.MapControllerRoute("areas", "{area:exists}/{controller=Home}/{action=Index}/{id?}");
            onAreas?.Invoke(areas);
            app.MapDefaultControllerRoute();
            app.MapRazorPages();
        },
        builder =>
        {
            builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();
            builder.Services.AddDistributedMemoryCache().AddSession().AddRazorPages();
            builder.Services.AddAuthentication().AddCookie(cookie => cookie.LoginPath = "/Movies/Open");
            var mvc = builder.Services.AddControllersWithViews().AddApplicationPart(typeof(Apps).Assembly);
            if (isMoved)
            {
                mvc.PartManager.FeatureProviders.Add(new OnlyNotes());
            }

            configure?.Invoke(mvc);
        });

    /// <summary>Makes one visit to each app, requires that both showed the same, and returns that.</summary>
    public static async Task<string> CompareAsync(TestApp before, TestApp after, Func<Visitor, Task> visit, string? language = null)
    {
        using Visitor expected = new(before.Address) { Language = language }, actual = new(after.Address) { Language = language };
        await visit(expected);
        await visit(actual);

        Assert.Equal(string.Join("\n", expected.Seen), string.Join("\n", actual.Seen));
        return System.Net.WebUtility.HtmlDecode(string.Join("\n", actual.Seen));
    }

    public Task<string> CompareAsync(Func<Visitor, Task> visit, string? language = null) => CompareAsync(Before, After, visit, language);

    public async Task InitializeAsync() => (Before, After) = (await StartAsync(isMoved: false), await StartAsync(isMoved: true));

    public async Task DisposeAsync()
    {
        await Before.DisposeAsync();
        await After.DisposeAsync();
    }

    private sealed class OnlyNotes : IApplicationFeatureProvider<ControllerFeature>
    {
        public void PopulateFeature(IEnumerable<ApplicationPart> parts, ControllerFeature feature)
        {
            feature.Controllers.Clear();
            feature.Controllers.Add(typeof(NotesController).GetTypeInfo());
        }
    }
}
