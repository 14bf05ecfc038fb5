using System.Reflection;

namespace Package.Tests.Support;

/// <summary>
/// The packages, in a temporary folder outside the checkout. They hold the assemblies that were built with the tests,
/// except in CI, where they are built from a copy of the sources as a user's are.
/// </summary>
public sealed class Feed : IAsyncLifetime
{
    private readonly string _root = Directory.CreateTempSubdirectory("urlframework-").FullName;

    public static string Repository { get; } = FindRepository(AppContext.BaseDirectory);

    /// <summary>Unique, so that NuGet's cache cannot serve an earlier build.</summary>
    public string Version { get; } = $"0.0.0-t{Guid.NewGuid():N}"[..20];

    public string Folder => Path.Combine(_root, "feed");

    /// <summary>What the pack command printed.</summary>
    public string PackOutput { get; private set; } = "";

    public async Task InitializeAsync()
    {
        string[] pack = ["pack", "src", "-o", Folder, $"-p:Version={Version}"];
        var configuration = typeof(Feed).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;

        // The solution's own build has run the analyzers on these sources.
        PackOutput = Machine.IsCi
            ? await Dotnet.RunAsync(Clone().Folder, [.. pack, "-p:RunAnalyzers=false"])
            : await Dotnet.RunAsync(Repository, [.. pack, "--no-build", "-c", configuration, $"-p:NuspecOutputPath={_root}"]);
    }

    public async Task DisposeAsync()
    {
        var cache = (await Dotnet.RunAsync(_root, "nuget", "locals", "global-packages", "--list")).Split(": ", 2)[1].Trim();
        foreach (var installed in Directory.GetDirectories(cache, "urlframework.*").Select(package => Path.Combine(package, Version)).Where(Directory.Exists))
        {
            Directory.Delete(installed, recursive: true);
        }

        Directory.Delete(_root, recursive: true);
    }

    /// <summary>An empty folder in which NuGet finds this feed beside the machine's own sources.</summary>
    public Workspace NewWorkspace() => new Workspace(Path.Combine(_root, Guid.NewGuid().ToString("N")[..8]))
        .Write("nuget.config", $"""<configuration><packageSources><add key="built" value="{Folder}" /></packageSources></configuration>""");

    /// <summary>A project file that references the package, with warnings as errors.</summary>
    public string Project(string sdk = "Microsoft.NET.Sdk.Web", string properties = "", string items = "") => $"""
        <Project Sdk="{sdk}">
          <PropertyGroup>
            <TargetFramework>net10.0</TargetFramework><Nullable>enable</Nullable><ImplicitUsings>enable</ImplicitUsings>
            <TreatWarningsAsErrors>true</TreatWarningsAsErrors><NuGetAudit>false</NuGetAudit>{properties}
          </PropertyGroup>
          <ItemGroup><PackageReference Include="UrlFramework.Generators" Version="{Version}" />{items}</ItemGroup>
        </Project>
        """;

    private Workspace Clone()
    {
        var clone = new Workspace(Path.Combine(_root, "clone"));
        var files = Directory.GetFiles(Repository)
            .Concat(Directory.GetFiles(Path.Combine(Repository, "docs"), "*.md"))
            .Concat(Directory.GetFiles(Path.Combine(Repository, "src"), "*", SearchOption.AllDirectories))
            .Select(file => Path.GetRelativePath(Repository, file))
            .Where(file => !file.Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj" or ".git"));
        foreach (var file in files)
        {
            clone.Write(file, File.ReadAllText(Path.Combine(Repository, file)));
        }

        return clone;
    }

    private static string FindRepository(string folder) =>
        File.Exists(Path.Combine(folder, "UrlFramework.Generators.sln")) ? folder : FindRepository(Path.GetDirectoryName(folder)!);
}

[CollectionDefinition(nameof(Feed))]
public sealed class SharedFeed : ICollectionFixture<Feed>;
