namespace Package.Tests.Support;

/// <summary>A folder that a test fills as a user would.</summary>
public sealed class Workspace(string folder)
{
    public const string Program = """
        var builder = WebApplication.CreateSlimBuilder(args);
        builder.Services.AddUrlFramework();
        var app = builder.Build();
        app.MapUrlFramework();
        app.Run();
        """;

    public const string Imports = "@inherits UrlFramework.ActionTemplate<TModel>\n";

    public static string ProgramWithAssets => Program.Replace("app.Run", "app.MapStaticAssets();\napp.Run", StringComparison.Ordinal);

    public string Folder { get; } = folder;

    public Workspace In(string child) => new(Path.Combine(Folder, child));

    public Workspace Write(string path, string text)
    {
        var file = Path.Combine(Folder, path);
        Directory.CreateDirectory(Path.GetDirectoryName(file)!);
        File.WriteAllText(file, text);
        return this;
    }

    public string Read(string path) => File.ReadAllText(Path.Combine(Folder, path));

    public Dotnet Serve(string assembly) => new(Folder, $"bin/Debug/net10.0/{assembly}.dll", "--urls", "http://127.0.0.1:0");
}
