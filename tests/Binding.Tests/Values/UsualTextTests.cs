using CsCheck;

namespace Binding.Tests;

/// <summary>Usual spellings are read straight from UTF-8. A space before a text leaves it to the general parsers.</summary>
public class UsualTextTests(Server server) : IClassFixture<Server>
{
    private static readonly Gen<string> s_numbers =
        Gen.OneOf("-", "%2B", ".", "0", "00", "1", "25", "255", "256", "2147483647", "2147483648", "999999999", "e2", "%00")
            .Array[1, 4].Select(string.Concat);

    private static readonly Gen<string> s_dates = Gen.Select(
        Gen.OneOf("0000", "0001", "2024", "2026", "9999", "20x6"),
        Gen.OneOf("00", "01", "02", "12", "13"),
        Gen.OneOf("00", "01", "29", "31", "32"),
        (year, month, day) => $"{year}-{month}-{day}");

    private static readonly Gen<string> s_times = Gen.Select(
        Gen.OneOf("00:00", "23:59", "12:30", "24:00", "12:60", "1x:00"),
        Gen.OneOf("", ":00", ":59", ":60", ":05.", ":05.5", ":05.0000001", ":05.12345678", ":05.x"),
        string.Concat);

    private static readonly Gen<string> s_moments = Gen.Select(
        s_dates, s_times, Gen.OneOf("", "Z", "Z", "%2B01:00", "-13:59", "-00:30", "%2B14:00", "%2B15:00", "%2B01:60", "%2B01"),
        (date, time, zone) => $"{date}T{time}{zone}");

    private static readonly Gen<string> s_ids = Gen.Select(
        Gen.Guid, Gen.OneOf("D", "N", "B", "P", "X"), Gen.OneOf("", "", "%2B", "0x", "g", "%00", "%C2%A0"), Gen.Int[0, 30], Gen.Int[0, 2],
        (id, format, stray, at, removed) => id.ToString(format).Remove(at, removed).Insert(at, stray));

    public static TheoryData<string> Members =>
        ["count", "level", "unitPrice", "ratio", "cup", "extras", "gift", "id", "day", "time", "moment", "instant"];

    [Theory, MemberData(nameof(Members))]
    public void Both_ways_agree(string member)
    {
        var texts = member switch
        {
            "cup" or "extras" or "gift" =>
                Gen.OneOf("0", "1", "2", "3", "8", "Small", "small", "extraLarge", "Milk", "sugar", "on", "true", "false"),
            "id" => s_ids,
            "day" => s_dates,
            "time" => s_times,
            "moment" or "instant" => s_moments,
            _ => s_numbers,
        };
        var (endpoint, random, accepted) = (new InProcess(server.App, "value_index"), new PCG(1, 20261219), 0);
        for (var i = 0; i < 600; i++)
        {
            var text = texts.Generate(random, null, out _);
            var (usual, general) = (endpoint.Get($"?{member}={text}").Answer, endpoint.Get($"?{member}=+{text}").Answer);
            Assert.True(usual == general, $"{text}: {usual.Text} and {general.Text}");
            accepted += usual.Status == 200 ? 1 : 0;
        }

        Assert.InRange(accepted, 10, 600);
    }
}
