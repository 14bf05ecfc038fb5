namespace Generator.Tests.Diagnostics;

/// <summary>UF014, and the lists that the build targets print and write.</summary>
public class RouteFileTests
{
    private const string Source = """
        using Microsoft.AspNetCore.Authorization;
        public class CartController : ActionController
        {
            public string Index() => "";
            [HttpGet] public string Edit(int? id = null) => "";
            [HttpPost, LoginRequired] public string Remove(int id) => "";
            [MemberOfGroup("staff", "sales"), PermissionRequired("orders.edit"), Route("/all/{**path}")] public string All(string path) => "";
            [Authorize(Policy = "Admin"), SuperuserRequired] public string Wipe() => "";
        }
        """;

    // Projects have files like this one under version control. It must pass for as long as format 1 is read.
    private const string VersionOne = """
        # UrlFramework routes, format 1
        # Each line is a pattern, its methods and its guards. To update: dotnet build -t:UpdateRoutes
        /all/{**path}  ANY  group(staff,sales) permission(orders.edit)
        /cart/  ANY  public
        /cart/edit/{id:int?}/  GET,HEAD  public
        /cart/remove/{id:int}/  POST  login
        /cart/wipe/  ANY  authorize(policy=Admin) superuser

        """;

    [Fact]
    public async Task The_file_that_is_written_is_the_pinned_one() =>
        Assert.Equal(VersionOne, await ListAsync(new TestProject(Source), "file"));

    [Theory]
    [InlineData("", "\n")]
    [InlineData("\uFEFF", "\r\n")]
    [InlineData("", "  \n\n# A note.\n")]
    public async Task A_matching_file_passes_however_it_was_saved(string start, string lineEnd) =>
        Assert.Empty((await With(Source, start + VersionOne.Replace("\n", lineEnd)).BuildAsync()).Diagnostics);

    [Theory]
    [InlineData("""[HttpPost, LoginRequired] public string Remove(int id) => "";""", """[HttpPost] public string Remove(int id) => ""; // UF014 - /cart/remove/{id:int}/  POST  login / + /cart/remove/{id:int}/  POST  public""")]
    [InlineData("""[HttpPost, LoginRequired] public string Remove(int id) => "";""", """[HttpPost, LoginRequired, AllowAnonymous] public string Remove(int id) => ""; // UF014 POST  public""")]
    [InlineData("""[HttpGet] public string Edit(int? id = null) => "";""", """public string Edit(int? id = null) => ""; // UF014 GET,HEAD  public / + /cart/edit/{id:int?}/  ANY""")]
    [InlineData("""public string Index() => "";""", """public string Index() => ""; public string Total() => ""; // UF014 lacks: + /cart/total/  ANY  public. If that is intended, run 'dotnet build -t:UpdateRoutes'""")]
    public Task A_change_is_shown_on_its_action(string before, string after) =>
        With(Source.Replace(before, after), VersionOne).CheckAsync();

    [Fact]
    public async Task A_route_that_is_gone_is_shown_on_its_line_of_the_file()
    {
        var built = await With(Source.Replace("public string Index", "private string Index"), VersionOne).BuildAsync();

        Assert.Equal("/project/routes.txt:4 UF014", Assert.Single(built.Diagnostics).Place());
        Assert.Contains("no longer published: - /cart/  ANY  public", built.Diagnostics[0].Text());
    }

    [Theory]
    [InlineData("", "Run 'dotnet build -t:UpdateRoutes'")]
    [InlineData("/cart/  ANY  public", "does not start with")]
    [InlineData("# UrlFramework routes, format 2\nsomething new", "Update the UrlFramework.Generators package")]
    public async Task A_file_of_another_format_gets_one_error(string text, string advice) =>
        Assert.Contains(advice, Assert.Single((await With(Source, text).BuildAsync()).Diagnostics).Text());

    [Fact]
    public async Task Only_the_file_beside_the_project_counts() =>
        Assert.Empty((await new TestProject(Source) { Files = { ["Templates/cart/routes.txt"] = "", ["Data/routes.txt"] = "", ["bus-routes.txt"] = "" } }.BuildAsync()).Diagnostics);

    [Fact]
    public async Task A_stale_file_does_not_stop_its_own_update() =>
        Assert.Equal(VersionOne, await ListAsync(With(Source, "stale"), "file"));

    [Fact]
    public async Task Whatever_is_written_is_read_back_with_libraries_and_odd_text()
    {
        static Task<BuiltProject> Library(string name) =>
            new TestProject($$"""public class {{name}}Controller : ActionController { public string Index() => ""; }""") { AssemblyName = name }.BuildCleanAsync();
        var project = new TestProject("""
            [assembly: ExcludeRoutes(typeof(Wiki.Routes))]
            public class ÖlController : ActionController
            {
                [Route(@"a  b/{code:regex(^\d;#$)}"), PermissionRequired("line\nbreak\u2028 ")] public string Odd(string code) => "";
            }
            """)
        { Libraries = [await Library("Blog"), await Library("Wiki")] };

        var file = await ListAsync(project, "file");

        Assert.Equal(["/blog/  ANY  public", @"/öl/a  b/{code:regex(^\d;#$)}  ANY  permission(line\u000Abreak\u2028 )", "[Wiki.Routes]/wiki/  ANY  public", ""], file.Split('\n').Skip(2));
        Assert.Empty((await (project with { Files = new() { ["routes.txt"] = file } }).BuildAsync()).Diagnostics);
    }

    [Fact]
    public async Task The_manual_shows_the_table_and_the_file_of_its_example()
    {
        var blocks = Manual.Blocks(Manual.Read("route-list.md"));
        var project = RazorStandIn.With(new TestProject(blocks[0].Text) { AssemblyName = "Shop" }, ("cart/index", ""), ("cart/edit", ""));

        Assert.Contains(("text", await ListAsync(project, "table")), blocks);
        Assert.Contains(("text", await ListAsync(project, "file")), blocks);
    }

    [Fact]
    public async Task The_table_names_a_template_that_an_action_may_borrow()
    {
        var project = RazorStandIn.With(
            new TestProject("[Resource] public class NotesController : ActionController { public void New() { } public void Create() { } }"),
            ("notes/new", ""));

        Assert.Contains("notes/create or notes/new", await ListAsync(project, "table"));
    }

    private static TestProject With(string source, string file) => new(source) { Files = { ["routes.txt"] = file } };

    /// <summary>What the build targets take from the generator's output.</summary>
    private static async Task<string> ListAsync(TestProject project, string kind)
    {
        var built = await (project with { Properties = new() { ["UrlFrameworkListRoutes"] = "true" } }).BuildCleanAsync();
        var mark = $"// {kind}: ";
        var lines = built.Output.SyntaxTrees
            .Single(tree => tree.FilePath.EndsWith("UrlFramework.RouteList.g.cs", StringComparison.Ordinal)).ToString().Split('\n');
        return string
            .Concat(lines.Where(line => line.StartsWith(mark, StringComparison.Ordinal)).Select(line => line[mark.Length..] + "\n"));
    }
}
