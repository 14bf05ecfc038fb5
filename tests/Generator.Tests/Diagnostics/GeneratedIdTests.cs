namespace Generator.Tests.Diagnostics;

/// <summary>An id type that another generator completes, as Vogen does, looks empty to ours.</summary>
public class GeneratedIdTests
{
    private const string Supplied = """
        public partial struct BookId { public static bool TryParse(string text, out BookId id) { id = default; return true; } }
        """;

    private const string Declared = """
        public class ValueObjectAttribute : Attribute;
        [ValueObject] public partial struct BookId;
        public record Loan(BookId Book);
        """;

    [Theory]
    [InlineData("BookId id")]
    [InlineData("BookId? id")]
    [InlineData("[FromQuery] BookId[] ids")]
    [InlineData("Loan loan")]
    public async Task It_is_not_taken_for_a_service(string parameter)
    {
        var source = $$"""public class BookController : ActionController { public string Show({{parameter}}) => ""; }""";

        var built = await new TestProject(source, Declared) { Generators = [OtherGenerators.Writing(Supplied)] }.BuildAsync();

        // The compiler shows equal diagnostics once.
        var error = Assert.Single(built.Diagnostics.Distinct());
        Assert.Equal("UF008", error.Id);
        Assert.Contains("needs 'BookId'", error.Text());
    }

    [Fact]
    public Task An_empty_type_that_no_generator_could_find_cannot_be_bound() => new TestProject("""
        [Serializable] public partial struct Blank;
        public class BookController : ActionController { public string Show(Blank id) => ""; } // UF006 settable property
        """).CheckAsync();
}
