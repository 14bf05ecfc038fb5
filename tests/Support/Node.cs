using System.Diagnostics;

namespace TestSupport;

/// <summary>Runs Node.js. Without it a test is skipped, or fails in CI.</summary>
internal static class Node
{
    private static bool IsCi => string.Equals(Environment.GetEnvironmentVariable("CI"), "true", StringComparison.OrdinalIgnoreCase);

    public static void Require(bool isPresent, string what) => Skip.If(!isPresent && !IsCi, $"This test needs {what}.");

    public static async Task<(int ExitCode, string Output)> RunAsync(params string[] arguments)
    {
        var program = OperatingSystem.IsWindows() ? "node.exe" : "node";
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        Require(folders.Any(folder => File.Exists(Path.Combine(folder, program))), "Node.js on PATH");

        using var process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        var output = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return (process.ExitCode, string.Concat(output));
    }
}
