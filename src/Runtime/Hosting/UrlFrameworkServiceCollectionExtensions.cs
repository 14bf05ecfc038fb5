using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using UrlFramework;
using UrlFramework.Binding;
using UrlFramework.Flash;
using UrlFramework.Hosting;
using UrlFramework.Json;
using UrlFramework.Links;
using UrlFramework.Templates;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Registers UrlFramework's services.</summary>
public static class UrlFrameworkServiceCollectionExtensions
{
    /// <summary>Adds what <c>MapUrlFramework()</c> needs. Controllers themselves need no registration.</summary>
    /// <param name="services">The app's services.</param>
    /// <param name="configure">Changes the options.</param>
    /// <returns>The same services.</returns>
    public static IServiceCollection AddUrlFramework(this IServiceCollection services, Action<UrlFrameworkOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(services);
        if (configure is not null)
        {
            services.Configure(configure);
        }

        foreach (var service in services)
        {
            if (service.ServiceType == typeof(Site))
            {
                return services;
            }
        }

        // Factories, because the container would find a constructor by reflection.
        services.AddSingleton(static provider => new Site(provider));
        services.AddSingleton(static provider => new LinkSite(provider));
        services.AddSingleton(static provider => new FlashSite(provider.GetRequiredService<Site>().Options.Flash, provider));
        services.AddSingleton(static provider => FormMethodsOf(provider.GetRequiredService<Site>()));
        services.TryAddSingleton<ITemplateRenderer>(
            static provider => new TemplateRenderer(provider.GetRequiredService<Site>().Templates, provider));
        services.AddTransient(static provider => new Wording(provider.GetRequiredService<Site>().Options.Localizer?.Invoke(provider)));
        services.AddSingleton<IStartupFilter>(static provider => new SiteStartup(provider.GetRequiredService<Site>()));
        services.AddSingleton<IPostConfigureOptions<JsonOptions>>(static provider => JsonContextsOf(provider.GetRequiredService<Site>()));
        services.AddSingleton<IConfigureOptions<OutputCacheOptions>>(
            static provider => new OutputCacheKey(provider.GetRequiredService<FlashSite>()));
        services.AddSingleton<MatcherPolicy>(static provider => new ForeignGuardPolicy(provider.GetRequiredService<Site>()));
        services.AddSingleton<MatcherPolicy>(static provider => new GiveWayPolicy(provider.GetRequiredService<Site>()));
        OptionalServices.Add?.Invoke(services);
        return services;
    }

    private static FormMethods FormMethodsOf(Site site) =>
        new(site.Links, site.Options.MethodOverride, site.Services.GetService<ILoggerFactory>());

    private static ProjectJsonContexts JsonContextsOf(Site site) => new(() => site.Mounts.SelectMany(static mount => mount.Table.Contexts));
}
