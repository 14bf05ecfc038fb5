namespace Benchmarks;

/// <summary>Where generated apps are kept between runs. It is outside the checkout, whose build settings must not reach them.</summary>
internal static class Scratch
{
    public static string Repository { get; } = Find(AppContext.BaseDirectory);

    public static string Folder(string name) => Directory.CreateDirectory(Path.Combine(Path.GetTempPath(), "urlframework-benchmarks", name)).FullName;

    /// <summary>Writes a file only if it differs, so that an unchanged app is not built again.</summary>
    public static void Write(string folder, string name, string text)
    {
        var path = Path.Combine(folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        if (!File.Exists(path) || File.ReadAllText(path) != text)
        {
            File.WriteAllText(path, text);
        }
    }

    private static string Find(string folder) => File.Exists(Path.Combine(folder, "UrlFramework.Generators.sln")) ? folder : Find(Path.GetDirectoryName(folder)!);
}
