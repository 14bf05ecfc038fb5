using System.Diagnostics;

namespace Benchmarks;

/// <summary>Runs other programs.</summary>
internal static class Command
{
    public static string Self(params string[] arguments) => Run("dotnet", Scratch.Repository, [typeof(Command).Assembly.Location, .. arguments]);

    public static string Dotnet(string folder, params string[] arguments) => Run("dotnet", folder, [.. arguments, "-nodeReuse:false", "-tl:off"]);

    /// <summary>Runs a program to its end, and returns what it printed.</summary>
    public static string Run(string program, string folder, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true })!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{program} {string.Join(' ', arguments)}\n{output[..Math.Min(output.Length, 4000)]}");
    }
}
