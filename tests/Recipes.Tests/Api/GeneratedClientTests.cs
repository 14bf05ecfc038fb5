using System.Reflection;

namespace Recipes.Tests.Api;

/// <summary>Hey API makes a TypeScript client from the API's document, and <c>calls.ts</c> uses it against the running app.</summary>
public sealed class GeneratedClientTests : IDisposable
{
    private static readonly string s_scripts = typeof(GeneratedClientTests).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>().Single(item => item.Key == "ScriptsFolder").Value!;

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("urlframework-client-");

    public void Dispose() => _folder.Delete(recursive: true);

    [SkippableFact]
    public async Task A_generated_client_compiles_and_reaches_each_action()
    {
        var generator = Path.Combine(s_scripts, "node_modules/@hey-api/openapi-ts/bin/run.js");
        var compiler = Path.Combine(s_scripts, "node_modules/typescript/bin/tsc");
        Node.Require(File.Exists(generator), $"a client generator. Run 'npm ci' in {s_scripts}");
        await using var api = await ServedApi.StartAsync();
        await File.WriteAllTextAsync(At("api.json"), await api.TextAsync("/openapi/v1.json"));
        File.Copy(Path.Combine(AppContext.BaseDirectory, "Api/calls.ts"), At("calls.ts"));

        await RunAsync(
            generator, "--input", At("api.json"), "--output", At("client"), "--no-log-file", "--plugins", "@hey-api/sdk", "@hey-api/schemas");
        await RunAsync(compiler, "--strict", "--skipLibCheck", "--target", "es2022", "--module", "commonjs", At("calls.ts"));
        var output = await RunAsync(At("calls.js"), api.Address.GetLeftPart(UriPartial.Authority), ServedApi.Token("staff"));

        string[] expected =
        [
            "create 201 Green",
            "create 201 Black",
            "create again 422 Another note has this title.",
            "check 200 true",
            "check 200 false",
            "check cut off 400 Bad Request",
            "put 200 4",
            "patch 200 5",
            "search 200 Black",
            "destroy 204",
            "show 404",
            "show with no token 401",
        ];
        Assert.Equal(expected, output.Split('\n', StringSplitOptions.RemoveEmptyEntries));
    }

    private static async Task<string> RunAsync(params string[] arguments)
    {
        var (exitCode, output) = await Node.RunAsync(arguments);
        Assert.True(exitCode == 0, output);
        return output;
    }

    private string At(string name) => Path.Combine(_folder.FullName, name);
}
