using Microsoft.Extensions.Options;

namespace Shop.Hosting;

/// <summary>Sets up the shop's data.</summary>
public static class StoreSetup
{
    public static IServiceCollection AddStore(this IServiceCollection services)
    {
        services.AddOptions<ShopOptions>().BindConfiguration("Shop");
        return services
            .AddSingleton<Database>()
            .AddSingleton<Products>()
            .AddSingleton<Orders>()
            .AddSingleton<Users>()
            .AddHttpContextAccessor()
            .AddScoped<CartCookie>();
    }

    /// <summary>Creates the database on the first run, and makes the admin's account agree with the settings on every run.</summary>
    public static void OpenStore(this WebApplication app)
    {
        Schema.Create(app.Services.GetRequiredService<Database>());
        app.Services.GetRequiredService<Users>().SetAdmin(app.Services.GetRequiredService<IOptions<ShopOptions>>().Value.AdminPassword);
    }
}
