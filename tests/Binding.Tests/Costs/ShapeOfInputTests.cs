using System.Runtime.ExceptionServices;
using CsCheck;

namespace Binding.Tests;

public record Tree(
    Dictionary<string, Tree>? Map = null, List<Tree>? Rows = null, Tree? Next = null, List<int>? Numbers = null, List<Cup>? Cups = null,
    List<Row>? Lines = null, List<Percent>? Shares = null, List<Payment>? Payments = null, List<Login>? Logins = null);

public class TreeController : ActionController
{
    public string Plain(Tree tree) => $"{tree.Rows?.Count}";

    public string Page(Form<Tree> form) => $"{form.IsValid} {form.Raw["rows[0].numbers"]} {form.Errors.Keys.Count()}";
}

/// <summary>Whatever an input's shape, its cost follows its size. The project's heap is capped, so a failure cannot swell.</summary>
public class ShapeOfInputTests(Server server) : IClassFixture<Server>
{
    /// <summary>What a full list of errors may take, from its paths to the response.</summary>
    private const long Errors = 48_000_000;
    private const long PerByte = 150;

    private static readonly Gen<Step> s_steps =
        Gen.Select(Gen.OneOf("map", "rows", "next"), Gen.OneOf(1, 60, 2000), (name, key) => new Step(name, key));

    private static readonly Gen<Leaf> s_leaves = Gen.OneOf(
        new Leaf("numbers", "0", "", "0"),
        new Leaf("numbers", "\"x\"", "", "x"),
        new Leaf("cups", "\"x\"", "", "x"),
        new Leaf("cups", "9", "", "9"),
        new Leaf("lines", "{}", ".quantity", "0"),
        new Leaf("rows", "{}", ".unknown", "1"),
        new Leaf("shares", """{"amount":101}""", ".amount", "101"),
        new Leaf("payments", "{}", ".digits", "1"),
        new Leaf("payments", """{"$type":"cash"}""", "", ""),
        new Leaf("logins", """{"user":"ann","stars":99999999999}""", ".stars", "99999999999"));

    [Fact]
    public void Memory_follows_the_size_of_the_input()
    {
        var shapes = Gen.Select(
            s_steps.Array[0, 20], s_leaves, Gen.OneOf(10, 1_000, 40_000), Gen.Bool, Gen.OneOf("tree_plain", "tree_page"));
        var random = new PCG(1, 20261219);
        for (var i = 0; i < 60; i++)
        {
            var (steps, leaf, count, isJson, endpoint) = shapes.Generate(random, null, out _);
            var body = isJson ? Json(steps, leaf, count) : Form(steps, leaf, count);
            var (answer, bytes) = new InProcess(server.App, endpoint).Post(isJson ? "application/json" : Server.FormType, body);

            var isValid = answer.Status == 200 && !answer.Text.StartsWith("False", StringComparison.Ordinal);
            var allowed = (isValid ? 500_000 : Errors) + (PerByte * body.Length);
            Assert.True(answer.Status is 200 or 400, answer.Text);
            Assert.True(
                bytes <= allowed, $"{bytes} bytes for {body.Length}: {endpoint}, {steps.Length} steps, {count} of {leaf}, JSON {isJson}");
        }
    }

    [Fact]
    public void A_long_key_is_not_repeated_for_each_value()
    {
        var body = Json([new("map", 2000)], new("numbers", "0", "", ""), 100_000);
        Assert.InRange(new InProcess(server.App, "tree_page").Post("application/json", body).Bytes, 0, 30 * body.Length);
    }

    [Theory]
    [InlineData("cups", "\"x\"", 0)]
    [InlineData("logins", """{"user":"ann","stars":99999999999}""", 0)]
    [InlineData("shares", """{"amount":101}""", 100)]
    [InlineData("payments", "{}", 300)]
    public void Bad_items_do_not_each_throw(string list, string item, int most)
    {
        var (thread, thrown) = (Environment.CurrentManagedThreadId, 0);
        void Count(object? sender, FirstChanceExceptionEventArgs args) => thrown += Environment.CurrentManagedThreadId == thread ? 1 : 0;
        var body = Json([], new(list, item, "", ""), 30_000);

        AppDomain.CurrentDomain.FirstChanceException += Count;
        var answer = new InProcess(server.App, "tree_plain").Post("application/json", body).Answer;
        AppDomain.CurrentDomain.FirstChanceException -= Count;
        Assert.NotEmpty(answer.Errors);
        Assert.InRange(thrown, 0, most);
    }

    private static string Json(Step[] steps, Leaf leaf, int count) => Enumerable.Reverse(steps).Aggregate(
        $"{{\"{leaf.List}\":[{string.Join(',', Enumerable.Repeat(leaf.Json, count))}]}}",
        (inner, step) => step.Name switch
        {
            "map" => $"{{\"map\":{{\"{new string('k', step.Key)}\":{inner}}}}}",
            "rows" => $"{{\"rows\":[{inner}]}}",
            _ => $"{{\"next\":{inner}}}",
        });

    private static string Form(Step[] steps, Leaf leaf, int count)
    {
        var path = string.Concat(steps.Select(step => step.Name switch
        {
            "map" => $"map[{new string('k', step.Key)}].",
            "rows" => "rows[0].",
            _ => "next.",
        }));
        var fields = Math.Min(count, Math.Min(10_000, 500_000 / (path.Length + 1)));
        return string.Join('&', Enumerable.Range(0, fields).Select(i => $"{path}{leaf.List}[{i}]{leaf.Member}={leaf.Text}"));
    }

    private sealed record Step(string Name, int Key);

    private sealed record Leaf(string List, string Json, string Member, string Text);
}
