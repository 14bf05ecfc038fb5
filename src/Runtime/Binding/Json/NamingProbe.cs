using System.Text.Json;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.Extensions.Options;

namespace UrlFramework.Binding;

/// <summary>
/// Finds out whether the app has asked for camel case. Its options cannot tell, because the platform's default is the same object.
/// So its configuration is run once more, on options that start with this policy, to see whether that gets replaced.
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
