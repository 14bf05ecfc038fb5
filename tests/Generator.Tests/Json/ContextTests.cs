using System.Text;

namespace Generator.Tests.Json;

/// <summary>What the build and the serializer can see of the types in a body.</summary>
public class ContextTests
{
    [Fact]
    public async Task A_trimmed_project_is_told_which_types_of_a_body_need_a_context()
    {
        var built = await Trimmed("""
            using System.Text.Json;
            using System.Text.Json.Serialization;
            public record Plain([property: JsonPropertyName("n"), JsonNumberHandling(JsonNumberHandling.AllowReadingFromString)] int Count, Named Named);
            [JsonConverter(typeof(JsonStringEnumConverter<Named>))] public enum Named { One }
            public record Hooked(int Count) : IJsonOnDeserialized { public void OnDeserialized() { } }
            public record Strict([property: JsonNumberHandling(JsonNumberHandling.Strict)] int Count);
            public class Made { [JsonConstructor] private Made() { } public int Count { get; set; } }
            [JsonConverter(typeof(Reader<Rank>))] public enum Rank { One }
            [JsonConverter(typeof(Reader<Csv>))] public class Csv : List<string>;
            public record Holder(Rank Rank, Csv Csv);
            public class Reader<T> : JsonConverter<T>
            {
                public override T Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) => default!;
                public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) { }
            }

            public class BodyController : ActionController
            {
                public string A(Plain body) => "";
                public string B(Hooked body) => "";
                public string C(Strict body) => "";
                public string D(Made body) => "";
                public string E(Holder body) => "";
            }
            """).BuildAsync();

        Assert.Equal(
            ["UF009 Csv", "UF009 Hooked", "UF009 Made", "UF009 Rank", "UF009 Strict"],
            built.Diagnostics.Select(found => $"{found.Id} {found.Text().Split('\'')[1]}").Order());
    }

    [Fact]
    public Task So_is_one_whose_options_only_the_serializer_obeys() => Trimmed("""
        using System.Text.Json;
        using System.Text.Json.Serialization;
        public record Order(int Id);
        public record Listed(int? Id);
        public record Search(string Text);
        [JsonSerializable(typeof(Listed))] public partial class Context : JsonSerializerContext;
        public static class Setup
        {
            public static void Configure(Microsoft.AspNetCore.Http.Json.JsonOptions json, JsonConverter<decimal?> cents, JsonConverter<int?> ids)
            {
                var options = json.SerializerOptions;
                json.SerializerOptions.UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow; // UF009 'Order'
                options.ReferenceHandler = ReferenceHandler.Preserve; // UF009 'Order'
                options.Converters.Add(cents); // UF009 typeof(decimal?)

                options.Converters.Add(ids);
                options.ReferenceHandler = ReferenceHandler.IgnoreCycles;
                options.AllowDuplicateProperties = true;
                new JsonSerializerOptions().AllowDuplicateProperties = false;
            }
        }

        public class BodyController : ActionController
        {
            public string A(Order body) => "";
            public string B(Listed body) => "";
            [HttpGet] public string C(Search query) => "";
        }
        """).CheckAsync();

    [Fact]
    public async Task The_private_members_of_a_model_from_another_assembly_count()
    {
        var models = await new TestProject("""
            using System.Text.Json.Serialization;
            public class Safe
            {
                public string? Name { get; set; }
                [JsonInclude] private int Shelf { get; set; }
                [JsonInclude, Microsoft.AspNetCore.Mvc.ModelBinding.BindNever] private bool IsOpen { get; set; }
                public override string ToString() => $"{Name} {Shelf} {IsOpen}";
            }
            """) { AssemblyName = "Models" }.BuildCleanAsync();
        var built = await new TestProject("""public class SafeController : ActionController { public string Index(Safe safe) => $"{safe}"; }""")
        { Libraries = [models] }.BuildCleanAsync();
        await using var app = await built.ServeAsync();

        using var response = await app.SendAsync("POST", "/safe/", new StringContent("""{"name":"a","shelf":3,"isOpen":true}""", Encoding.UTF8, "application/json"));

        Assert.Equal("a 3 False", await response.Content.ReadAsStringAsync());
    }

    private static TestProject Trimmed(string source) =>
        new(source) { Properties = { ["EnableAotAnalyzer"] = "true" }, Generators = [OtherGenerators.Json] };
}
