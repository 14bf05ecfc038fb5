using System.Security.Cryptography;
using System.Text;

namespace Benchmarks.Processes;

/// <summary>A contender's app in a folder of its own. Ours is built from the packed package, as a user's is.</summary>
internal sealed class GeneratedApp
{
    private static readonly Lazy<string> s_version = new(Pack);

    /// <summary>An app with a given number of routes.</summary>
    public GeneratedApp(string contender, int routes, bool native = false)
        : this(contender, $"{routes}-routes", native)
    {
        Controllers = contender == AppSource.Floor ? 0 : routes / Signature.All.Length;
        Scratch.Write(Folder, "Program.cs", AppSource.Program(contender, Controllers));
        Scratch.Write(Folder, "Models.cs", AppSource.Models);
        for (var c = 0; c < Controllers; c++)
        {
            Scratch.Write(Folder, $"C{c}.cs", AppSource.Controller(contender, c));
        }
    }

    /// <summary>A project with no source yet.</summary>
    public GeneratedApp(string contender, string name, bool native)
    {
        Contender = contender;
        IsNative = native;
        Folder = Scratch.Folder($"{contender.Replace(' ', '-')}-{name}{(native ? "-aot" : "")}");

        var package = contender switch
        {
            AppSource.Ours => $"""<PackageReference Include="UrlFramework.Generators" Version="{s_version.Value}" />""",
            AppSource.Fast => $"""<PackageReference Include="FastEndpoints" Version="{typeof(FastEndpoints.EmptyRequest).Assembly.GetName().Version!.ToString(3)}" />""",
            AppSource.Slices => $"""<PackageReference Include="RazorSlices" Version="{typeof(RazorSlices.RazorSlice).Assembly.GetName().Version!.ToString(3)}" />""",
            _ => "",
        };
        Scratch.Write(Folder, "App.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk.Web">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework><Nullable>enable</Nullable><ImplicitUsings>enable</ImplicitUsings>
                <EnableRequestDelegateGenerator>{contender is AppSource.Rdg or AppSource.Floor or AppSource.Slices}</EnableRequestDelegateGenerator>
                <PublishAot>{native}</PublishAot><InvariantGlobalization>true</InvariantGlobalization><NuGetAudit>false</NuGetAudit>
                <RestoreAdditionalProjectSources>{Scratch.Folder("feed")}</RestoreAdditionalProjectSources>
              </PropertyGroup>
              <ItemGroup>{package}</ItemGroup>
            </Project>
            """);
    }

    public string Contender { get; }

    public int Controllers { get; }

    public bool IsNative { get; }

    public string Folder { get; }

    /// <summary>Builds it for running. Analyzers do not change what is built, so they are left out.</summary>
    public GeneratedApp Build()
    {
        Command.Dotnet(Folder, IsNative ? "publish" : "build", "-c", "Release", "-o", "bin/out", "-p:RunAnalyzers=false");
        return this;
    }

    // The version comes from the sources, so NuGet's cache never serves a stale build.
    private static string Pack()
    {
        var files = Directory.GetFiles(Path.Combine(Scratch.Repository, "src"), "*", SearchOption.AllDirectories)
            .Where(path => !path.Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj")).Order(StringComparer.Ordinal);
        var version = "0.0.0-b" + Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Concat(files.Select(File.ReadAllText)))))[..10];
        foreach (var project in File.Exists(Path.Combine(Scratch.Folder("feed"), $"UrlFramework.Generators.{version}.nupkg")) ? [] : new[] { "src/Runtime", "src/Generator" })
        {
            Command.Dotnet(Scratch.Repository, "pack", project, "-o", Scratch.Folder("feed"), $"-p:Version={version}");
        }

        return version;
    }
}
