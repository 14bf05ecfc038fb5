using Views.Tests.Forms;

namespace Views.Tests.Edits;

/// <summary>A member of an album, and the ways to store, show and change it.</summary>
/// <param name="Name">The name of its field.</param>
/// <param name="Set">Gives an album a value for it.</param>
/// <param name="Stored">Values that it may have in the database.</param>
/// <param name="Controls">The controls that fit it.</param>
/// <param name="Offered">The values of its options, radio buttons or checkboxes.</param>
/// <param name="Typed">For a control, what a visitor may type and the value that this means.</param>
public sealed record Editable(
    string Name,
    Action<Album, object?> Set,
    object?[] Stored,
    string[] Controls,
    object?[] Offered,
    Func<string, (string, object?)[]> Typed);

public static class Members
{
    private static readonly DateTime s_moment = new DateTime(2026, 1, 2, 3, 4, 5, DateTimeKind.Utc).AddTicks(1234567);

    public static Editable[] All { get; } =
    [
        Of("title", (album, value) => album.Title = value, ["", "a\nb", "a\r\nb\r", " <&\"é\0\u0085\u0080 "],
            "input textarea search password", ("new", "new")),
        Of<string?>("isbn", (album, value) => album.Isbn = value, [null, "", "1\n2"], "input textarea hidden", ("9", "9")),
        Of<string?>("notes", (album, value) => album.Notes = value, ["1234\n67890", "\nab"], "input textarea",
            ("", null), ("a\nb\nc\nd\nef", "a\nb\nc\nd\nef"), ("a\nb", "a\r\nb")),
        Of<string?>("secret", (album, value) => album.Secret = value, [null, "hunter2"], "input text", ("new", "new")),
        Of<string?>("colour", (album, value) => album.Colour = value, [null, "#FFAA00"], "color input", ("#102030", "#102030")),
        Choice<string?>("ownerId", (album, value) => album.OwnerId = value, [null, "", "gone", "u1"],
            "select radio items", "u1", "u2", null),
        Of<Uri?>("site", (album, value) => album.Site = value, [null, new("https://shop.example/a#old"), new("/a", UriKind.Relative)],
            "input", ("https://shop.example/a#new", new("https://shop.example/a#new"))),
        Choice("tax", (album, value) => album.Tax = value, [7.5m, 19.6m, -0.25m], "select radio items list", 0m, 7.50m, 8.1m, -0.25m),
        Of<double?>("weight", (album, value) => album.Weight = value, [null, 0.1 + 0.2, -1e30], "input text hidden", ("2.5", 2.5)),
        Choice("offset", (album, value) => album.Offset = value, [-1, 99], "select radio items list", 1, -1, -2),
        Of<int?>("volume", (album, value) => album.Volume = value, [null, 7, 150], "input range", ("33", 33)),
        new("added", (album, value) => album.Added = (DateTime)value!, [s_moment, s_moment.Date, new DateTime(2026, 1, 2, 3, 4, 5, 120)],
            ["input", "date", "month", "week", "text", "hidden", "select", "list"], [s_moment, s_moment.AddDays(40)], TypedMoment),
        Choice<DateOnly?>("day", (album, value) => album.Day = value, [null, new(2026, 1, 2), new(2020, 2, 29)], "select radio items list",
            new(2026, 1, 2), new(2026, 12, 11)),
        Of<TimeOnly?>("clock", (album, value) => album.Clock = value, [null, TimeOnly.FromDateTime(s_moment)],
            "input text", ("14:30", new(14, 30))),
        Of<DateTimeOffset?>("due", (album, value) => album.Due = value, [null, new(2026, 1, 2, 3, 4, 5, TimeSpan.FromHours(2))], "input",
            ("2026-03-04", new(2026, 3, 4, 0, 0, 0, TimeSpan.Zero))),
        Choice("isOn", (album, value) => album.IsOn = value, [true, false], "switch by-hand radio select", true, false),
        Choice<bool?>("live", (album, value) => album.Live = value, [null, true, false], "switch radio select", true, false),
        Choice<Genre?>("genre", (album, value) => album.Genre = value, [null, Genre.Western, (Genre)9],
            "select radio list", Genre.Drama, Genre.SciFi),
        Many<Days?>("days", (album, value) => album.Days = value, [null, Days.None, Days.Monday | Days.Sunday, (Days)9],
            Days.Monday, Days.Friday),
        Many<int[]?>("tagIds", (album, value) => album.TagIds = value, [null, [], [2, -1], [99, 2]], -1, 2, 3),
        Many<List<string>>("words", (album, value) => album.Words = [.. value], [[], ["b", "a"], ["gone", "a b"]], "a", "b", "a b"),
        Of("price.amount", (album, value) => album.Price = album.Price with { Amount = value }, [5m, 0.10m], "input text", ("6.50", 6.50m)),
        Of("price.currency", (album, value) => album.Price = album.Price with { Currency = value }, ["JPY"], "input", ("SEK", "SEK")),
        Of<string?>("billing.city", SetCity, [null, "Lund"], "address", ("Oslo", "Oslo")),
        Of("liner.text", (album, value) => album.Liner.Text = value, ["", "a\nb"], "input textarea", ("new", "new")),
        Of("liner.likes", (album, value) => album.Liner.Likes = value, [42], "input hidden", ("-3", -3)),
    ];

    private static void SetCity(Album album, string? city)
    {
        album.Billing = city is null ? null : album.Billing ?? new();
        album.Billing?.City = city!;
    }

    private static (string, object?)[] TypedMoment(string control) => control switch
    {
        "date" => [("2027-05-06", new DateTime(2027, 5, 6))],
        "month" => [("2027-05", new DateTime(2027, 5, 1))],
        "week" => [("2027-W02", new DateTime(2027, 1, 11))],
        _ => [("2027-05-06T07:08", new DateTime(2027, 5, 6, 7, 8, 0))],
    };

    private static Editable Of<T>(string name, Action<Album, T> set, T[] stored, string controls, params (string Text, T Value)[] typed)
    {
        var entries = Array.ConvertAll(typed, one => (one.Text, (object?)one.Value));
        return new(name, (album, value) => set(album, (T)value!), [.. stored], controls.Split(' '), [], _ => entries);
    }

    private static Editable Choice<T>(string name, Action<Album, T> set, T[] stored, string controls, params T[] offered) =>
        Of(name, set, stored, controls) with { Offered = [.. offered] };

    private static Editable Many<T>(string name, Action<Album, T> set, T[] stored, params object[] offered) =>
        Of(name, set, stored, "boxes multiple") with { Offered = offered };
}
