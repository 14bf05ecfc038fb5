using System.Reflection;

namespace Shop.Tests.Support;

/// <summary>What the tests need from the machine that they run on.</summary>
internal static class Machine
{
    public static bool IsCi => string.Equals(Environment.GetEnvironmentVariable("CI"), "true", StringComparison.OrdinalIgnoreCase);

    public static string Dotnet => Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    public static string ShopFolder =>
        typeof(Machine).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(item => item.Key == "ShopFolder").Value!;

    public static string Chromium => Require("CHROMIUM_PATH", "chromium", "chromium-browser", "google-chrome");

    public static string Redis => Require("REDIS_SERVER_PATH", "redis-server");

    /// <summary>The program that a setting names, else the first on PATH. Without one, the test is skipped, or fails in CI.</summary>
    private static string Require(string setting, params string[] names)
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var suffix = OperatingSystem.IsWindows() ? ".exe" : "";
        var candidates = Environment.GetEnvironmentVariable(setting) is { Length: > 0 } given
            ? [given]
            : names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name + suffix)));
        var found = candidates.FirstOrDefault(File.Exists);
        var reason = $"This test needs {names[0]}. Put it on PATH, or set {setting} to its file.";
        Skip.If(found is null && !IsCi, reason);
        return found ?? throw new FileNotFoundException(reason);
    }
}
