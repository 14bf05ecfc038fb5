using System.Reflection;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Generator.Tests.Diagnostics;

namespace Generator.Tests.Json;

/// <summary>Sends made-up bodies for made-up models to an action and to its Minimal API twin, and compares what each is given.</summary>
public class SerializerTests
{
    private const int Seed = 20;
    private const int ModelCount = 60;
    private const int BodiesPerModel = 6;

    private static readonly Lazy<Task<(BuiltProject Built, List<MadeUpModel> Models)>> s_project = new(BuildAsync);

    /// <summary>Ways to set the serializer up, by the option that each is about.</summary>
    private static readonly Dictionary<string, Action<JsonSerializerOptions, Assembly>> s_setups = new()
    {
        ["none"] = (_, _) => { },
        ["PropertyNamingPolicy"] = (options, _) => options.PropertyNamingPolicy = new Prefixed(),
        ["Converters"] = (options, app) =>
        {
            options.Converters.Add((JsonConverter)app.CreateInstance("CentsConverter")!);
            options.Converters.Add(new JsonStringEnumConverter(allowIntegerValues: false));
        },
        ["UnmappedMemberHandling"] = (options, _) => options.UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        ["PreferredObjectCreationHandling"] = (options, _) => options.PreferredObjectCreationHandling = JsonObjectCreationHandling.Populate,
        ["RespectNullableAnnotations"] = (options, _) => options.RespectNullableAnnotations = true,
        ["RespectRequiredConstructorParameters"] = (options, _) => options.RespectRequiredConstructorParameters = true,
        ["AllowDuplicateProperties"] = (options, _) => options.AllowDuplicateProperties = false,
        ["PropertyNameCaseInsensitive"] = (options, _) => (options.PropertyNameCaseInsensitive, options.PropertyNamingPolicy) = (false, null),
        ["NumberHandling"] = (options, _) => options.NumberHandling = JsonNumberHandling.Strict,
        ["IncludeFields"] = (options, _) => options.IncludeFields = true,
        ["MaxDepth"] = (options, _) => options.MaxDepth = 2,
        ["TypeInfoResolver"] = (options, _) => options.TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { RemoveIds } },
    };

    public static TheoryData<string> Setups => [.. s_setups.Keys];

    [Theory]
    [MemberData(nameof(Setups))]
    public async Task An_action_gets_what_a_minimal_api_gets(string setup)
    {
        var (built, models) = await s_project.Value;
        var options = new JsonSerializerOptions(JsonSerializerDefaults.Web);
        s_setups[setup](options, built.Assembly);
        await using var app = await ServeAsync(built, setup);
        var random = new Random(Seed);
        var (surprises, accepted) = (new List<string>(), 0);

        foreach (var model in models)
        {
            for (var i = 0; i < BodiesPerModel; i++)
            {
                var body = new MadeUpBody(random, model, options.PropertyNamingPolicy);
                var (ours, theirs) = await SendAsync(app, model.Name, body.Json);
                accepted += ours == theirs && ours != "400" ? 1 : 0;
                if (ours == "500" && theirs != "500" || (ours != theirs && body.Differences.Count == 0))
                {
                    surprises.Add($"{model.Declare()}\n{body.Json}\nours:   {ours}\ntheirs: {theirs}");
                }
            }
        }

        Assert.True(surprises.Count == 0, $"{surprises.Count} bodies differ.\n{string.Join("\n\n", surprises.Take(3))}");
        Assert.True(accepted > ModelCount, $"Only {accepted} bodies were accepted alike.");
    }

    [Fact]
    public async Task Each_deliberate_difference_is_real_and_is_in_the_manual()
    {
        (Difference Difference, string Json)[] examples =
        [
            (Difference.LooseName, """{"unit_price":1}"""),
            (Difference.Twice, """{"unitPrice":1,"unitPrice":2}"""),
            (Difference.Needed, """{"name":null}"""),
            (Difference.Implied, """{"line":{}}"""),
            (Difference.EnumName, """{"size":"large"}"""),
            (Difference.Undefined, """{"size":9}"""),
            (Difference.FormText, """{"unitPrice":2.0}"""),
            (Difference.Members, """{"field":1}"""),
            (Difference.Order, """{"second":2,"first":1}"""),
            (Difference.Attributes, """{"owner":1}"""),
        ];
        await using var app = await ServeAsync((await s_project.Value).Built, "none");

        var (plainOurs, plainTheirs) = await SendAsync(app, "Example", """{"unitPrice":1,"first":1,"second":2}""");
        Assert.Equal(plainTheirs, plainOurs);
        Assert.Equal(Difference.All, examples.Select(example => example.Difference));
        foreach (var (difference, json) in examples)
        {
            var (ours, theirs) = await SendAsync(app, "Example", json);
            Assert.NotEqual(theirs, ours);
            Assert.Contains($"- {difference.Sentence}\n", Manual.Read("binding.md"));
        }
    }

    /// <summary>A new option of the serializer's fails this test until someone has decided who reads under it.</summary>
    [Fact]
    public void Every_option_is_accounted_for()
    {
        string[] forWriting =
        [
            "DefaultBufferSize", "DefaultIgnoreCondition", "DictionaryKeyPolicy", "Encoder", "IgnoreReadOnlyFields", "IgnoreReadOnlyProperties",
            "IndentCharacter", "IndentSize", "NewLine", "WriteIndented",
        ];
        string[] forTypesThatOnlyItReads = ["AllowOutOfOrderMetadataProperties", "UnknownTypeHandling"];
        string[] testedWithBinding = ["AllowTrailingCommas", "IgnoreNullValues", "ReadCommentHandling", "ReferenceHandler"];
        var settable = typeof(JsonSerializerOptions).GetProperties().Where(option => option.CanWrite).Select(option => option.Name);

        Assert.Empty(settable.Except([.. s_setups.Keys, .. forWriting, .. forTypesThatOnlyItReads, .. testedWithBinding]));
    }

    private static void RemoveIds(JsonTypeInfo contract)
    {
        var id = contract.Properties.FirstOrDefault(property => property is { Name: "id", AssociatedParameter: null, IsRequired: false });
        if (id is { PropertyType.IsValueType: true })
        {
            contract.Properties.Remove(id);
        }
    }

    private static async Task<(string Ours, string Theirs)> SendAsync(TestApp app, string model, string json) =>
        (await PostAsync(app, $"/ours/{model}", json), await PostAsync(app, $"/theirs/{model}", json));

    private static async Task<string> PostAsync(TestApp app, string url, string json)
    {
        using var response = await app.SendAsync("POST", url, new StringContent(json, Encoding.UTF8, "application/json"));
        return response.IsSuccessStatusCode ? await response.Content.ReadAsStringAsync() : $"{(int)response.StatusCode}";
    }

    private static Task<TestApp> ServeAsync(BuiltProject built, string setup) => TestApp.StartAsync(
        app => built.Assembly.GetType("Twins")!.GetMethod("Map")!.Invoke(null, [app]),
        builder => builder.Services.ConfigureHttpJsonOptions(json => s_setups[setup](json.SerializerOptions, built.Assembly)));

    private static async Task<(BuiltProject, List<MadeUpModel>)> BuildAsync()
    {
        var random = new Random(Seed);
        List<MadeUpModel> models = [];
        while (models.Count < ModelCount)
        {
            models.Add(new MadeUpModel(random, $"Model{models.Count}", models));
        }

        string[] names = ["Example", .. models.Select(model => model.Name)];
        var source = $$"""
            #pragma warning disable CS0414
            using System.Collections;
            using System.Reflection;
            using System.Text.Json;
            using System.Text.Json.Serialization;
            using Microsoft.AspNetCore.Builder;

            {{MemberType.Declarations}}
            {{string.Join("\n", models.Select(model => model.Declare()))}}

            public record Line(List<int> Counts);
            public class Example
            {
                private int _last;
                public int Field;
                public int UnitPrice { get; set; }
                public string Name { get; set; } = "";
                public Line? Line { get; set; }
                public Size Size { get; set; }
                public int First { set => _last = value; }
                public int Second { set => _last = value; }
                [Microsoft.AspNetCore.Mvc.ModelBinding.BindNever] public int Owner { get; set; }
            }

            public class OursController : ActionController
            {
                {{string.Join("\n", names.Select(name => $"[HttpPost(\"/ours/{name}\")] public string Take{name}({name} model) => Twins.Show(model);"))}}
            }

            public static class Twins
            {
                public static void Map(WebApplication app)
                {
                    app.MapUrlFramework();
                    {{string.Join("\n", names.Select(name => $"app.MapPost(\"/theirs/{name}\", Read<{name}>);"))}}
                }

                public static string Show(object? value) => value switch
                {
                    null => "null",
                    string text => $"'{text}'",
                    JsonElement json => json.GetRawText(),
                    DateTimeOffset instant => instant.ToString("O"),
                    IEnumerable items => $"[{string.Join(",", items.Cast<object>().Select(Show))}]",
                    ValueType => FormattableString.Invariant($"{value}"),
                    _ => Show(value.GetType().GetFields((BindingFlags)(-1)).Select(field => field.GetValue(value))),
                };

                private static string Read<T>([FromBody] T model) => Show(model);
            }
            """;
        return (await new TestProject(source).BuildCleanAsync(), models);
    }

    private sealed class Prefixed : JsonNamingPolicy
    {
        public override string ConvertName(string name) => "x" + SnakeCaseLower.ConvertName(name);
    }
}
