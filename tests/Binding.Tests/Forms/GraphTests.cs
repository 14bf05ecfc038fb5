namespace Binding.Tests;

public class Knot
{
    public string Name { get; set; } = "";

    public Knot? Left { get; set; }

    public Knot? Right { get; set; }

    public List<Knot> Others { get; set; } = [];
}

public class KnotController : ActionController
{
    public string Edit(Form<Knot> form) => form.Raw["name"];

    public string Find([FromQuery] Knot knot) => knot.Left?.Name + knot.Right?.Name;
}

/// <summary>Values whose objects refer back to each other, or share others so often that their paths could never be listed.</summary>
public class GraphTests(Server server) : IClassFixture<Server>
{
    public static TheoryData<string> Graphs => ["cycle", "shared", "complete"];

    [Theory, MemberData(nameof(Graphs))]
    public void A_form_costs_only_what_is_read(string graph)
    {
        var knot = Make(graph);
        Assert.Equal("root", new Form<Knot>(knot).Raw["name"]);

        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.NotEmpty(new Form<Knot>(knot).Raw["left.right.left.name"]);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 5_000);
    }

    [Theory, MemberData(nameof(Graphs))]
    public void Listing_its_fields_ends(string graph)
    {
        var raw = new Form<Knot>(Make(graph)).Raw;
        var fields = raw.ToList();

        Assert.Equal(new("Name", "root"), fields[0]);
        Assert.Equal(fields.Count, raw.Count);
        Assert.All(fields.TakeLast(5), field => Assert.Equal(field.Value, raw[field.Key]));
    }

    [Theory, MemberData(nameof(Graphs))]
    public void A_link_refuses_it(string graph) =>
        Assert.Equal("knot", Assert.Throws<ArgumentException>(() => Routes.Knot.Find(Make(graph))).ParamName);

    [Fact]
    public async Task An_object_that_is_merely_used_twice_is_in_both_places()
    {
        var shared = new Knot { Name = "a" };
        var knot = new Knot { Left = shared, Right = shared };

        Assert.Equal(["Name", "Left.Name", "Right.Name"], new Form<Knot>(knot).Raw.Keys);
        Assert.Equal("aa", (await server.GetAsync(Routes.Knot.Find(knot))).Ok);
    }

    private static Knot Make(string graph)
    {
        List<Knot> knots = [.. Enumerable.Range(0, graph == "cycle" ? 2 : 40).Select(i => new Knot { Name = i == 0 ? "root" : $"k{i}" })];
        for (var i = 0; i < knots.Count; i++)
        {
            knots[i].Left = knots[i].Right = graph == "shared" ? knots.ElementAtOrDefault(i + 1) : knots[(i + 1) % knots.Count];
            knots[i].Others = graph == "complete" ? knots : [];
        }

        return knots[0];
    }
}
