using System.Globalization;

namespace Generator.Tests.Routing;

/// <summary>What ASP.NET Core would fail on at run time, or never match, stops the build.</summary>
public sealed class RouteDeclarationTests
{
    private static readonly (string Id, string Attributes, string Parameters, string Message)[] s_cases =
    [
        ("UF004", """Route("{a")""", "int a", "never closed"),
        ("UF004", """Route("a/../b")""", "", "remove the segment"),
        ("UF004", """Route("[nothing]")""", "", "its tokens are"),
        ("UF004", """Route("[area]")""", "", "no [Area]"),
        ("UF004", """Route("{a:regex(+)}")""", "string a", "regex is not valid"),
        ("UF004", """Route("{a:length(3,2)}")""", "string a", "wrong arguments"),
        ("UF004", """Route("{a:int(3)}")""", "string a", "wrong arguments"),
        ("UF004", """Route("{a:int?:}")""", "string a", "not a constraint"),
        ("UF004", "HttpGet", """[FromRoute(Name = "*a")] string a""", "cannot be named"),
        ("UF005", """Route("{b}")""", "int a", "Did you mean 'a'?"),
        ("UF005", """Route("{a?}")""", "int a", "is optional"),
        ("UF005", """Route("{a=x}")""", "int a", "the default 'x'"),
        ("UF005", """Route("{a:guid}")""", "int a", "never matches"),
        ("UF005", """Route("{a}")""", "params int[] a", "is a list"),
        ("UF005", """Route("{a}")""", "[FromQuery] int a", "not read from the path"),
        ("UF005", """Route("{a}"), Route("none")""", "int a", "leaves out 'a'"),
        ("UF005", """RouteWith("x", "a", "1")""", "int a", "not a value"),
        ("UF005", """RouteWith("x", "a", 256)""", "byte a", "not a value"),
        ("UF005", """RouteWith("x", "a", "31/01/2026")""", "DateOnly a", "not a value"),
        ("UF005", """RouteWith("x", "a")""", "int a", "name and its value"),
        ("UF005", """RouteWith("{a}", "a", 1)""", "int a", "twice"),
    ];

    [Fact]
    public async Task Each_mistake_gets_one_error_on_its_own_line()
    {
        var lines = s_cases.Select((mistake, i) => $"public class C{i}Controller : ActionController {{ [{mistake.Attributes}] public string A({mistake.Parameters}) => \"\"; }}");
        var built = await new TestProject(string.Join('\n', lines)).BuildAsync();

        Assert.All(s_cases.Index(), mistake =>
        {
            var diagnostic = Assert
                .Single(built.Diagnostics, diagnostic => diagnostic.Location.GetLineSpan().StartLinePosition.Line == mistake.Index);
            Assert.Equal(mistake.Item.Id, diagnostic.Id);
            Assert.Contains(mistake.Item.Message, diagnostic.GetMessage(CultureInfo.InvariantCulture));
        });
    }
}
