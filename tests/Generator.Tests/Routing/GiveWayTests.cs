using System.Net;
using Generator.Tests.AnySource;

namespace Generator.Tests.Routing;

/// <summary>What a route matches only by implication goes to a route that was written for it.</summary>
public sealed class GiveWayTests
{
    private const string Get = """
        public class FileController : ActionController { [HttpGet("/files/{id}")] public string Show(long id) => Routes.File.Show(id); }
        """;

    private const string Head = """
        public class ProbeController : ActionController
        {
            [HttpHead("/files/{id}")] public Reply Exists(int id) => Status(Routes.Probe.Exists(id) == "/files/1" ? 204 : 500);
        }
        """;

    [Theory]
    [InlineData(Head, Get, "")]
    [InlineData(Get, Head, "")]
    [InlineData("", Get, Head)]
    public async Task An_explicit_HEAD_wins_over_another_assemblys_implied_one(string own, string first, string second)
    {
        BuiltProject[] libraries = [await LibraryAsync("First", first), await LibraryAsync("Second", second)];
        var built = await new TestProject("namespace App; " + own) { Libraries = libraries }.BuildCleanAsync();
        await using var app = await built.ServeAsync();

        Assert.Equal("/files/1", await app.TextAsync("/files/1"));
        Assert.Equal(HttpStatusCode.NoContent, (await app.Client.SendAsync(new(HttpMethod.Head, "/files/1"))).StatusCode);
        Assert.Equal(HttpStatusCode.OK, (await app.Client.SendAsync(new(HttpMethod.Head, "/files/9876543210"))).StatusCode);
    }

    [Fact]
    public async Task Two_explicit_HEADs_still_clash()
    {
        var project = new TestProject("namespace App; " + Head.Replace("Probe", "Other")) { Libraries = [await LibraryAsync("Lib", Head)] };

        Assert.Equal("UF001", Assert.Single((await project.BuildAsync()).Diagnostics).Id);
    }

    [Fact]
    public Task An_enums_other_spellings_count_only_where_no_other_route_matches() => new TestProject("""
        public enum Stage { OnHold, [System.Text.Json.Serialization.JsonStringEnumMemberName("wip")] InProgress }
        public enum Legacy { On_Hold }
        public class TaskController : ActionController
        {
            [Route("/a/{stage}")] public string Alone(Stage stage) => $"{stage}";
            [Route("/b/{stage}")] public string ByStage(Stage stage) => $"{stage}";
            [Route("/b/{slug}")] public string BySlug(string slug) => Routes.Task.BySlug(slug);
            [Route("/c/{stage}")] public string Modern(Stage stage) => $"{stage}";
            [Route("/c/{stage}")] public string Old(Legacy stage) => Routes.Task.Old(stage);
            [Route("/c/{code:length(3)}")] public string ByCode(string code) => Routes.Task.ByCode(code);
        }
        """).AnswersAsync(
            ("/a/wip", "InProgress"),
            ("/a/on-hold", "OnHold"),
            ("/b/onhold", "OnHold"),
            ("/b/on-hold", "/b/on-hold"),
            ("/b/wip", "/b/wip"),
            ("/c/on-hold", "OnHold"),
            ("/c/on_hold", "/c/On_Hold"),
            ("/c/wip", "/c/wip"));

    private static Task<BuiltProject> LibraryAsync(string name, string source) =>
        new TestProject($"namespace {name}; {source}") { AssemblyName = name }.BuildCleanAsync();
}
