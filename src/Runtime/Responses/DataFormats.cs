using System.Text.Json;
using UrlFramework.Json;

namespace UrlFramework.Responses;

/// <summary>
/// The way to the serializer and to YAML. Only code that may need one enables it, so trimming drops both from any other app.
/// </summary>
internal static class DataFormats
{
    public static Func<IServiceProvider, JsonSettings> CreateSettings { get; private set; } = null!;

    public static Func<JsonSettings, JsonSerializerOptions, bool, DataWriter> CreateWriter { get; private set; } = null!;

    public static Func<JsonElement, bool, string> WriteYaml { get; private set; } = null!;

    public static void EnableJson()
    {
        CreateSettings ??= static services => new JsonSettings(services);
        CreateWriter ??= static (settings, options, flowStyle) => new DataWriter(settings, options, flowStyle);
    }

    public static void EnableYaml()
    {
        EnableJson();
        WriteYaml ??= YamlWriter.Write;
    }
}
