namespace Generator.Tests.Diagnostics;

/// <summary>UF009 and UF010.</summary>
public class DataTests
{
    private const string Models = """
        using System.Text.Json.Serialization;
        public record Cart(List<Line> Lines);
        public record Line(int Count);
        public record Order(int Id);
        [JsonSerializable(typeof(Cart))] public partial class Context : JsonSerializerContext;
        """;

    [Theory]
    [InlineData("EnableAotAnalyzer")]
    [InlineData("EnableTrimAnalyzer")]
    public Task A_trimmed_project_needs_each_serialized_type_in_a_context(string property) => new TestProject("""
        [JsonAction]
        public class CartController : ActionController
        {
            public Order One() => new(1); // UF009 Add [JsonSerializable(typeof(Order))]
            [YamlAction] public Task<Cart[]?> Many() => null!; // UF009 typeof(Cart[])
            public Reply Call() =>
                AsJson(new Order(1)); // UF009 'Order'
            public Reply Anonymous() => AsJson(new { Id = 1 }); // UF009 An anonymous type
            public Reply Several() => AsJson(new[] { new { Id = 1 } }); // UF009 An anonymous type

            public Cart? Root() => null;
            public List<Line> Reached() => [];
            public (Line, int) WithStatus() => default;
            public Dictionary<string, object?> Values() => [];
            public decimal? Number() => 1;
            public void Nothing() { }
            protected Reply Page<T>(List<T> items) => AsJson(items);
        }
        """, Models)
    { Properties = { [property] = "true" }, Generators = [OtherGenerators.Json] }.CheckAsync();

    [Fact]
    public Task Without_trimming_no_context_is_needed() => MarkedSource.CheckAsync("""
        public record Order(int Id);
        public class CartController : ActionController { [JsonAction] public Order One() => new(1); }
        """);

    [Fact]
    public async Task A_library_s_context_counts()
    {
        var library = await new TestProject(Models, """public class ShopController : ActionController { public string Index() => ""; }""") { AssemblyName = "Shop", Generators = [OtherGenerators.Json] }.BuildCleanAsync();

        await new TestProject("""
            [JsonAction] public class CartController : ActionController
            {
                public Cart Known() => new([]);
                public Order Unknown() => new(1); // UF009 'Order'
            }
            """)
        { Libraries = [library], Properties = { ["EnableAotAnalyzer"] = "true" } }.CheckAsync();
    }

    [Fact]
    public Task A_secret_is_reported_where_the_client_chooses_the_format() => MarkedSource.CheckAsync("""
        using System.Text.Json.Serialization;
        public record Account(string Name, string PasswordHash);
        public record Team(Team? Parent, Dictionary<string, Account[]> Members);
        public record Hook(byte[] ApiKey);
        public record Sometimes([property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? Secret);
        [JsonDerivedType(typeof(Session))] public record Visit;
        public record Session(string RefreshToken) : Visit;
        public record Safe([property: JsonIgnore] string Password, string Secretary, string Tokenizer, bool HasPassword, int TokenCount, DateTimeOffset? PasswordChanged);

        [AutoAction]
        public class UserController : ActionController
        {
            public Account Direct() => null!; // UF010 'Account.PasswordHash'
            public Task<List<Team>> Nested() => null!; // UF010 'Account.PasswordHash'
            public Hook Key() => null!; // UF010 'Hook.ApiKey'
            public Sometimes Conditional() => null!; // UF010 'Sometimes.Secret'
            public Visit Derived() => null!; // UF010 'Session.RefreshToken'
            public Reply Call() => AsAuto(new { Token = "" }); // UF010 Token

            public Safe Harmless() => null!;
            [JsonAction] public Account Meant() => null!;
        }
        """);
}
