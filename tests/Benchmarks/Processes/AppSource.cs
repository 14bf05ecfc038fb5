using System.Text.RegularExpressions;

namespace Benchmarks.Processes;

/// <summary>Writes the same routes, <c>/c0/a0/{id}</c> and on, as each contender's users would.</summary>
internal static partial class AppSource
{
    public const string Ours = "UrlFramework";
    public const string Rdg = "RDG";
    public const string Mvc = "MVC";
    public const string Fast = "FastEndpoints";
    public const string Slices = "RazorSlices";
    public const string Floor = "One endpoint";

    public const string Models = """
        using System.Text.Json;
        using System.Text.Json.Serialization;

        public record Item(int Id, string Name);

        [JsonSourceGenerationOptions(JsonSerializerDefaults.Web)]
        [JsonSerializable(typeof(Item))]
        internal partial class AppJson : JsonSerializerContext;
        """;

    private const string AddJson = "builder.Services.ConfigureHttpJsonOptions(options => options.SerializerOptions.TypeInfoResolverChain.Insert(0, AppJson.Default));";

    public static string Program(string contender, int controllers)
    {
        var (services, map) = contender switch
        {
            Ours => ("builder.Services.AddUrlFramework();", "app.MapUrlFramework();"),
            Rdg => (AddJson, string.Concat(Enumerable.Range(0, controllers).Select(c => $"C{c}.Map(app);\n"))),
            Mvc => ("builder.Services.AddControllers().AddJsonOptions(options => options.JsonSerializerOptions.TypeInfoResolverChain.Insert(0, AppJson.Default));", "app.MapControllers();"),
            Fast => ("FastEndpoints.MainExtensions.AddFastEndpoints(builder.Services);",
                "FastEndpoints.MainExtensions.UseFastEndpoints(app, config => config.Serializer.Options.TypeInfoResolverChain.Insert(0, AppJson.Default));"),
            _ => (AddJson, """app.MapGet("/c0/a0/{id:int}", (int id) => new Item(id, "tea"));"""),
        };
        return Program(services, map);
    }

    public static string Program(string services, string map) =>
        $"var builder = WebApplication.CreateSlimBuilder(args);\nbuilder.Logging.ClearProviders();\n{services}\nvar app = builder.Build();\n{map}\napp.Run();\n";

    public static string Controller(string contender, int c)
    {
        string Each(Func<Signature, int, string> write) => string.Join('\n', Signature.All.Select(write));
        static string Method(Signature action, int a) => $"public {(action.IsAsync ? "async Task<Item>" : "Item")} A{a}({action.Parameters}) => new({action.Item});";
        return "using Microsoft.AspNetCore.Mvc;\n" + contender switch
        {
            Ours => $"[UrlFramework.JsonAction]\npublic class C{c}Controller : UrlFramework.ActionController\n{{\n{Each((action, a) => $"[Http{action.Method}] {Method(action, a)}")}\n}}\n",
            Mvc => $"public class C{c}Controller : ControllerBase\n{{\n{Each((action, a) => $"[Http{action.Method}(\"/c{c}/a{a}{action.Template}\")] {Method(action, a)}")}\n}}\n",
            Rdg => $"public static class C{c}\n{{\npublic static void Map(WebApplication app)\n{{\n" + Each((action, a) =>
                $"app.Map{action.Method}(\"/c{c}/a{a}{action.Template}\", static {(action.IsAsync ? "async " : "")}({action.Parameters}) => new Item({action.Item}));") + "\n}\n}\n",
            _ => Each((action, a) => FastEndpoint(action, c, a)),
        };
    }

    private static string FastEndpoint(Signature action, int c, int a)
    {
        var isPost = action.Method == "Post";
        var fields = Attribute().Replace(action.Parameters, "");
        var names = Name().Matches(fields).Select(match => match.Value);
        var request = isPost ? "Item" : fields.Length == 0 ? "FastEndpoints.EmptyRequest" : $"C{c}A{a}Request";
        return $$"""
            {{(request.StartsWith('C') ? $"public record {request}({fields});" : "")}}
            public class C{{c}}A{{a}} : FastEndpoints.Endpoint<{{request}}, Item>
            {
                public override void Configure() { {{action.Method}}("/c{{c}}/a{{a}}{{action.Template}}"); AllowAnonymous(); }
                public override async Task<Item> ExecuteAsync({{request}} request, CancellationToken cancel)
                {
                    {{string.Concat(names.Select(name => $"var {name} = request{(isPost ? "" : "." + name)}; "))}}
                    return new({{action.Item}});
                }
            }
            """;
    }

    [GeneratedRegex(@"\[\w+\] ")]
    private static partial Regex Attribute();

    [GeneratedRegex(@"(?<=[\w?] )\w+")]
    private static partial Regex Name();
}
