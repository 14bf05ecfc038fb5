namespace Binding.Tests;

public record Enquiry(string Name, int Page = 1);

public class EnquiryController : ActionController
{
    public static List<Form<Enquiry>> Kept { get; } = [];

    public string Index([FromQuery] string name, [FromQuery] int page = 1, [FromQuery] bool? paid = null, [FromQuery] Cup cup = default) =>
        $"{name}|{page}|{paid}|{cup}";

    public string Keep(Form<Enquiry> form)
    {
        Kept.Add(form);
        return "kept";
    }
}

/// <summary>Simple parameters from a query, as links write it and as people and other sites do.</summary>
public class QueryTests(Server server) : IClassFixture<Server>
{
    private static readonly (string Key, string Usual)[] s_pairs = [("name", "a+b%26c"), ("page", "7"), ("paid", "true"), ("cup", "Small")];

    private static readonly string[] s_odd =
    [
        "", "+", "+5", "5+", "-5", "05", "2147483648", "1.0", "TRUE", "on", "1", "extra_large", "ExtraLarge", "%", "%4", "%41", "%zz",
        "%00", "a%00", "%09a", "a%0D%0A", "%C3%A9", "é", "%E9", "a=b", new('x', 128), new('x', 9000),
    ];

    private readonly InProcess _endpoint = new(server.App, "enquiry_index");

    [Fact]
    public void The_order_of_keys_and_an_unknown_key_change_no_answer()
    {
        var (random, accepted) = (new Random(17), 0);
        for (var round = 0; round < 1500; round++)
        {
            var pairs = Pairs(random).ToList();
            var query = "?" + string.Join('&', pairs.Select(pair => pair.Text));
            var other = "?unknown=1&&" + string.Join('&', pairs.OrderByDescending(pair => pair.Key).Select(pair => pair.Text));
            var (declared, reordered) = (_endpoint.Get(query).Answer, _endpoint.Get(other).Answer);

            Assert.Equal((query, declared.Status, Content(declared)), (query, reordered.Status, Content(reordered)));
            accepted += declared.Status == 200 ? 1 : 0;
        }

        Assert.InRange(accepted, 300, 1400);
    }

    [Fact]
    public async Task A_text_is_decoded_as_Minimal_APIs_decode_it()
    {
        await using var app = await Server.StartAsync(use: app => app.MapGet("/peer", (string name) => $"{name}|1||Small").WithName("peer"));

        // The platform keeps the escape of a byte that is not UTF-8, which we refuse.
        foreach (var query in s_odd.Except(["%E9"]).Select(text => $"?x=%&name={text}&cup=Small"))
        {
            Assert.Equal(new InProcess(app, "peer").Get(query).Answer.Ok, _endpoint.Get(query).Answer.Ok);
        }
    }

    [Theory]
    [InlineData("?name=a&page=05&paid=TRUE&cup=extra_large", "a|5|True|ExtraLarge")]
    [InlineData("?cup=Small&paid=on&page=+-5+&NAME=a%3Db", "a=b|-5|True|Small")]
    [InlineData("?n%61me&page=&paid=%C2%A0&cup=Small&=1", "|1||Small")]
    [InlineData("?name[]=a&page=2&page=2&pa_id=0&cup=Small&names=b", "a|2|False|Small")]
    [InlineData("?name=a&page=2147483648", null)]
    [InlineData("?name=a&page=1.0", null)]
    [InlineData("?name=a&page=1&page=2", null)]
    [InlineData("?name=%E9", null)]
    [InlineData("?[name]=a", null)]
    public void Each_spelling_has_its_answer(string query, string? expected)
    {
        var answer = _endpoint.Get(query).Answer;

        Assert.Equal(expected is null ? 400 : 200, answer.Status);
        Assert.Equal(expected, answer.Status == 200 ? answer.Ok : null);
    }

    [Fact]
    public void Reading_a_query_allocates_nothing_for_its_fields() => Assert.Equal(
        _endpoint.Least(endpoint => endpoint.Get("?name=%C3%A9&page=2&cup=Small"), "é|2||Small"),
        _endpoint.Least(endpoint => endpoint.Get("?cup=Small&utm_source=%C3%A9t%C3%A9&page=2&a.b=1&name=%C3%A9"), "é|2||Small"));

    [Fact]
    public void A_form_keeps_its_texts_while_its_thread_reads_other_queries()
    {
        var keep = new InProcess(server.App, "enquiry_keep");
        foreach (var name in (string[])["ann", "bob"])
        {
            _endpoint.Get("?name=before");
            Assert.Equal("kept", keep.Get($"?name={name}").Answer.Ok);
            _endpoint.Get("?name=after");
        }

        Assert.Equal(["ann", "bob"], EnquiryController.Kept.Select(form => form.Raw["name"]));
    }

    private static string Content(Answer answer) => answer.Status == 200 ? answer.Ok : answer.Refused;

    // A key is missing, doubled or given an odd value now and then.
    private static IEnumerable<(string Key, string Text)> Pairs(Random random) =>
        from pair in s_pairs
        from _ in Enumerable.Range(0, random.GetItems([1, 1, 1, 1, 1, 1, 0, 2], 1)[0])
        select (pair.Key, $"{pair.Key}={(random.Next(4) == 0 ? s_odd[random.Next(s_odd.Length)] : pair.Usual)}");
}
