using System.Text.Json;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.Extensions.Options;

namespace UrlFramework.Binding;

/// <summary>
/// Tells camel case that the app has asked for from the platform's default, which is the same object. The app's configuration is run
/// on options that have this policy instead, as it is run for every <c>IOptionsSnapshot</c>.
/// </summary>
internal sealed class NamingProbe : JsonNamingPolicy
{
    public static bool IsSetBy(IServiceProvider services)
    {
        var options = new JsonOptions { SerializerOptions = { PropertyNamingPolicy = new NamingProbe() } };
        foreach (var step in services.GetServices<IConfigureOptions<JsonOptions>>())
        {
            step.Configure(options);
        }

        foreach (var step in services.GetServices<IPostConfigureOptions<JsonOptions>>())
        {
            step.PostConfigure(Options.DefaultName, options);
        }

        return options.SerializerOptions.PropertyNamingPolicy is not NamingProbe;
    }

    public override string ConvertName(string name) => CamelCase.ConvertName(name);
}
