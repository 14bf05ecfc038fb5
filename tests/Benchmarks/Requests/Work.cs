using System.Text.Json;
using System.Text.RegularExpressions;
using static Benchmarks.Requests.Contenders;

namespace Benchmarks.Requests;

/// <summary>One kind of request or link, and those who are compared on it.</summary>
/// <param name="Key">Its name on the command line.</param>
/// <param name="Title">Its heading in the results.</param>
/// <param name="Peers">The contenders beside ours, the fastest first.</param>
/// <param name="Prepare">Gives the operation for a contender's name and app. It returns a link, or null after a request.</param>
/// <param name="IsRight">Checks the link or the response's body.</param>
internal sealed partial record Work(
    string Key, string Title, string[] Peers, Func<string, MemoryConnection, Func<string?>> Prepare, Func<string, bool> IsRight)
{
    private const string Json = "application/json";
    private const string UrlEncoded = "application/x-www-form-urlencoded";
    private const string Query = "?text=tea%20%26%20cake&page=2&all=true";
    private const string OtherQuery = "?all=true&utm_source=mail&page=2&text=caf%C3%A9+%26+cake";

    private static readonly byte[] s_order = JsonSerializer.SerializeToUtf8Bytes(Order.Sample, ItemJson.Default.Order);
    private static readonly byte[] s_orders =
        JsonSerializer.SerializeToUtf8Bytes([.. Enumerable.Repeat(Order.Sample, 100)], ItemJson.Default.ListOrder);
    private static readonly byte[] s_signup = JsonSerializer.SerializeToUtf8Bytes(Signup.Sample, ItemJson.Default.Signup);
    private static readonly byte[] s_form =
        [.. "Name=Ana+Lind&Email=ana%40shop.example&City=Lund&Street=Storgatan+1&Age=41&Seats=3&Budget=325.40&Start=2026-12-19&Plan=Paid&News=true"u8];

    public static Work[] All { get; } =
    [
        new("json", "GET small JSON", [Rdg, Fast, Mvc], Get("/cart/edit/5/"), Is("""{"id":5,"name":"tea"}""")),
        new("query", "GET with 3 query values", [Rdg], Get("/cart/find/", Query), Is("""{"id":2,"name":"tea & cake"}""")),
        new("other-query", "The same in another order, with an unknown key and an é", [Rdg], Get("/cart/find/", OtherQuery), IsCafe),
        new("record", "POST one JSON record of 10 members", [Rdg], Post("/cart/order/", Json, s_order), Is("whole")),
        new("records", "POST 100 of them", [Rdg], Post("/cart/orders/", Json, s_orders), Is("whole")),
        new("validated", "POST a validated JSON record", [Validating], Post("/cart/save/", Json, s_signup), Is("whole")),
        new("form", "POST a form of 10 fields", [ByHand], Post("/cart/enter/", UrlEncoded, s_form), Is("whole")),
        new("validated-form", "POST a validated form", [Mvc], Post("/cart/save/", UrlEncoded, s_form), Is("whole")),
        new("rows", "A page of 12 rows, each link with a number and a text", [Slices], Get("/page/rows/"), page => TextRow().Count(page) == 12),
        new("layout", "A page of 12 links in a layout", [Blazor, Mvc], Get("/page/"), IsWholePage),
        new("fields", "A form of 10 fields with labels and errors", [Mvc], Get("/signup/"), IsWholeForm),
        new("link", "A link with a number", [Interpolation, Mvc], NumberLink, Is("/cart/edit/5/")),
        new("query-link", "A link with a text, a number and a bool in its query", [Interpolation], QueryLink, Is("/cart/find/" + Query)),
    ];

    private static Func<string, bool> Is(string wanted) => answer => answer == wanted;

    private static bool IsCafe(string answer) => JsonSerializer.Deserialize(answer, ItemJson.Default.Item) == new Item(2, "café & cake");

    private static bool IsWholePage(string page) =>
        page.Contains("<title>Cart</title>", StringComparison.Ordinal) && NumberRow().Count(page) == 12;

    private static bool IsWholeForm(string page) =>
        page.AsSpan().Count("<label") == 10 && Array.TrueForAll(["Storgatan 1", "Only two are left.", "selected"], page.Contains);

    private static Func<string, MemoryConnection, Func<string?>> Get(string path, string query = "") => (_, app) => () =>
    {
        app.Get(path, query);
        return null;
    };

    private static Func<string, MemoryConnection, Func<string?>> Post(string path, string type, byte[] body) => (_, app) => () =>
    {
        app.Post(path, type, body);
        return null;
    };

    // The arguments come from objects, so that the compiler cannot fold them into a constant.
    private static Func<string?> NumberLink(string contender, MemoryConnection app)
    {
        var item = new Item(5, "tea");
        var links = app.Services.GetRequiredService<LinkGenerator>();
        return contender switch
        {
            Ours => () => Routes.Cart.Edit(item.Id),
            Interpolation => () => $"/cart/edit/{item.Id}/",
            _ => () => links.GetPathByName("edit", new RouteValueDictionary { ["id"] = item.Id }),
        };
    }

    private static Func<string?> QueryLink(string contender, MemoryConnection app)
    {
        var item = new Item(2, "tea & cake");
        return contender == Ours
            ? () => Routes.Cart.Find(item.Name, item.Id, item.Id > 0)
            : () => $"/cart/find/?text={Uri.EscapeDataString(item.Name)}&page={item.Id}&all={(item.Id > 0 ? "true" : "false")}";
    }

    [GeneratedRegex("""<td>(\d+)</td>\s*<td><a href="/cart/edit/\1/">Tea &amp; cake \1</a>""")]
    private static partial Regex NumberRow();

    [GeneratedRegex("""<td>(\d+)</td><td><a href="/cart/show/\1/Tea%20%26%20cake%20\1/">Tea &amp; cake \1</a>""")]
    private static partial Regex TextRow();
}
