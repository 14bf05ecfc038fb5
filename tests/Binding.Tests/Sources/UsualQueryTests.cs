namespace Binding.Tests;

public class UsualController : ActionController
{
    public string Index([FromQuery] string name, [FromQuery] int page = 1, [FromQuery] bool? paid = null, [FromQuery] Cup cup = default) =>
        $"{name}|{page}|{paid}|{cup}";
}

/// <summary>A query in its usual form takes a shortcut, and one with an unknown key does not. Both must give the same answer.</summary>
public class UsualQueryTests(Server server) : IClassFixture<Server>
{
    private static readonly (string Key, string Usual)[] s_pairs = [("name", "a+b%26c"), ("page", "7"), ("paid", "true"), ("cup", "Small")];

    private static readonly string[] s_odd =
    [
        "", "+", "+5", "5+", "-5", "05", "2147483648", "1.0", "TRUE", "on", "1", "extra_large", "ExtraLarge", "%", "%4", "%41", "%zz",
        "%00", "a%00", "%09a", "a%0D%0A", "%C3%A9", "%E9", "a=b", new('x', 128), new('x', 129),
    ];

    [Fact]
    public void The_shortcut_changes_no_answer()
    {
        var (random, endpoint) = (new Random(17), new InProcess(server.App, "usual_index"));
        var accepted = 0;
        for (var round = 0; round < 1500; round++)
        {
            var query = "?" + string.Join('&', Pairs(random));
            var (usual, general) = (endpoint.Get(query).Answer, endpoint.Get(query + "&unknown=1").Answer);

            Assert.Equal((query, general.Status, Content(general)), (query, usual.Status, Content(usual)));
            accepted += usual.Status == 200 ? 1 : 0;
        }

        Assert.InRange(accepted, 300, 1400);
    }

    private static string Content(Answer answer) => answer.Status == 200 ? answer.Ok : answer.Refused;

    // A key is missing, doubled or given an odd value now and then.
    private static IEnumerable<string> Pairs(Random random) =>
        from pair in s_pairs
        from _ in Enumerable.Range(0, random.GetItems([1, 1, 1, 1, 1, 1, 0, 2], 1)[0])
        select $"{pair.Key}={(random.Next(4) == 0 ? s_odd[random.Next(s_odd.Length)] : pair.Usual)}";
}
