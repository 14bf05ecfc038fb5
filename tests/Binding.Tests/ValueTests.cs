using System.Globalization;

namespace Binding.Tests;

public enum Cup { Small, ExtraLarge }

[Flags]
public enum Extras { Milk = 1, Sugar = 2, Lemon = 4 }

public enum Rank { First = 1 }

public record Values(
    string? Text = null, decimal UnitPrice = 1, int? Count = null, int Limit = 7, bool Gift = false, bool Wrap = true, Cup Cup = Cup.Small, Rank Rank = default,
    Extras? Extras = null, double? Ratio = null, byte? Level = null, DateOnly? Day = null, TimeOnly? Time = null, DateTime? Moment = null,
    DateTimeOffset? Instant = null, TimeSpan? Length = null, Guid? Id = null, Uri? Link = null, char? Letter = null, byte[]? Stamp = null, string? Method = null);

public record Ticks(bool Agreed, Extras Extras);

[JsonAction]
public class ValueController : ActionController
{
    public Values Index(Values values) => values;

    public Values Search([FromQuery] Values values) => values;

    public Ticks Boxes(Ticks ticks) => ticks;
}

/// <summary>Simple values as people send them. Each case is tried as a query, a URL-encoded form and a multipart form.</summary>
public class ValueTests(Server server) : IClassFixture<Server>
{
    [Theory]
    [InlineData("unitPrice=325.40", "unitPrice", "325.40")]
    [InlineData("UnitPrice=2", "unitPrice", "2")]
    [InlineData("unit_price=2", "unitPrice", "2")]
    [InlineData("UNIT-PRICE=-.5", "unitPrice", "-0.5")]
    [InlineData("unitPrice=", "unitPrice", "1")]
    [InlineData("gift=on", "gift", "true")]
    [InlineData("gift=True", "gift", "true")]
    [InlineData("gift=1", "gift", "true")]
    [InlineData("gift=true&gift=false", "gift", "true")]
    [InlineData("gift=0&gift=1", "gift", "true")]
    [InlineData("other=1", "gift", "false")]
    [InlineData("other=1", "wrap", "true")]
    [InlineData("wrap=false", "wrap", "false")]
    [InlineData("count=", "count", "null")]
    [InlineData("count=+42+", "count", "42")]
    [InlineData("count=%C2%A042", "count", "42")]
    [InlineData("count=&count=3", "count", "3")]
    [InlineData("limit=+", "limit", "7")]
    [InlineData("cup=EXTRALARGE", "cup", "1")]
    [InlineData("cup=1", "cup", "1")]
    [InlineData("other=1", "rank", "0")]
    [InlineData("extras=milk&extras=lemon", "extras", "5")]
    [InlineData("extras=0&extras=sugar", "extras", "2")]
    [InlineData("extras=Milk,Sugar", "extras", "3")]
    [InlineData("ratio=1e3", "ratio", "1000")]
    [InlineData("day=2026-12-19", "day", "2026-12-19")]
    [InlineData("time=14:30", "time", "14:30:00")]
    [InlineData("moment=2026-12-19T14:30", "moment", "2026-12-19T14:30:00")]
    [InlineData("moment=2026-12-19T14:30:05.25Z", "moment", "2026-12-19T14:30:05.25Z")]
    [InlineData("instant=2026-12-19T14:30%2B01:00", "instant", "2026-12-19T14:30:00+01:00")]
    [InlineData("length=14:30", "length", "14:30:00")]
    [InlineData("id=0F8FAD5BD9CB469FA16570867728950E", "id", "0f8fad5b-d9cb-469f-a165-70867728950e")]
    [InlineData("link=+https://example.org/a+", "link", "https://example.org/a")]
    [InlineData("letter=x", "letter", "x")]
    [InlineData("stamp=AAH%2B", "stamp", "AAH+")]
    [InlineData("text=+t%C3%A9%0D%0A%F0%9F%8D%B5+", "text", " té\r\n🍵 ")]
    [InlineData("text=", "text", "")]
    [InlineData("text=100%25E9", "text", "100%E9")]
    [InlineData("_method=PUT", "method", "null")]
    public async Task Text_is_read(string fields, string member, string expected) =>
        Assert.All(await EveryWayAsync(fields), answer => Assert.Equal(expected, answer.Member(member)));

    [Theory]
    [InlineData("unitPrice=46,53", "UnitPrice", "1234.56")]
    [InlineData("unitPrice=1,234.50", "UnitPrice", "1234.56")]
    [InlineData("unitPrice=1+234", "UnitPrice", "1234.56")]
    [InlineData("count=1.000", "Count", "whole number")]
    [InlineData("count=many", "Count", "whole number such as 42")]
    [InlineData("count=1&count=2", "Count", "more than once")]
    [InlineData("count=1&Count=2", "Count", "more than once")]
    [InlineData("count.x=1", "Count", "whole number")]
    [InlineData("level=256", "Level", "from 0 to 255")]
    [InlineData("ratio=NaN", "Ratio", "1234.56")]
    [InlineData("ratio=1e999", "Ratio", "1234.56")]
    [InlineData("gift=maybe", "Gift", "true or false")]
    [InlineData("cup=7", "Cup", "Small, ExtraLarge")]
    [InlineData("cup=Small,ExtraLarge", "Cup", "Small, ExtraLarge")]
    [InlineData("rank=0", "Rank", "First")]
    [InlineData("extras=8", "Extras", "Milk, Sugar, Lemon")]
    [InlineData("day=01/02/2026", "Day", "2026-12-19")]
    [InlineData("day=2026-02-30", "Day", "2026-12-19")]
    [InlineData("moment=01/02/2026+10:00", "Moment", "2026-12-19T14:30")]
    [InlineData("instant=2026-12-19T14:30", "Instant", "offset")]
    [InlineData("time=2:30+PM", "Time", "14:30")]
    [InlineData("length=5", "Length", "14:30")]
    [InlineData("length=24:00:00", "Length", "14:30")]
    [InlineData("stamp=AA+AA", "Stamp", "Base64")]
    public async Task Ambiguous_text_is_refused_with_the_form_expected(string fields, string field, string expected) =>
        Assert.All(await EveryWayAsync(fields), answer => Assert.Contains(expected, answer.Errors[field]));

    [Fact]
    public async Task Checkboxes_that_send_nothing_are_off() => Assert.Equal("""{"agreed":false,"extras":0}""", (await server.FormAsync("/value/boxes/", "")).Ok);

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("th-TH")]
    public async Task The_hosts_culture_changes_nothing(string culture)
    {
        await using var app = await Server.StartAsync(use: app => app.Use((context, next) =>
        {
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            return next(context);
        }));

        var answer = await Answer.OfAsync(app.GetAsync("/value/?UNIT_PRICE=325.40&day=2026-12-19&extras=MILK"));

        Assert.Equal(("325.40", "2026-12-19", "1"), (answer.Member("unitPrice"), answer.Member("day"), answer.Member("extras")));
        Assert.Equal("UnitPrice", (await Answer.OfAsync(app.GetAsync("/value/?unitPrice=46,53"))).Refused);
    }

    [Fact]
    public void A_link_refuses_a_member_that_would_not_come_back()
    {
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NegativeSign = "\u2212" } };
        try
        {
            Assert.Contains("Cup", Assert.Throws<ArgumentException>(() => Routes.Value.Search(new(Cup: (Cup)(-1)))).Message);
            Assert.Contains("Letter is blank", Assert.Throws<ArgumentException>(() => Routes.Value.Search(new(Rank: Rank.First, Letter: ' '))).Message);
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    [Fact]
    public async Task One_problem_names_every_bad_field()
    {
        var answer = await server.FormAsync("/value/", "count=x&day=y&cup=z&text=fine");

        Assert.Equal("application/problem+json", answer.MediaType);
        Assert.Equal("Count Cup Day", answer.Refused);
    }

    [Fact]
    public async Task The_apps_problem_details_settings_apply()
    {
        await using var app = await Server.StartAsync(builder => builder.Services.AddProblemDetails(options => options.CustomizeProblemDetails = problem => problem.ProblemDetails.Instance = "here"));

        var answer = await Answer.OfAsync(app.GetAsync("/value/?count=x"));

        Assert.Equal("Count", answer.Refused);
        Assert.Contains("\"instance\":\"here\"", answer.Text);
    }

    private async Task<Answer[]> EveryWayAsync(string fields)
    {
        var multipart = new MultipartFormDataContent();
        foreach (var pair in fields.Split('&').Select(pair => pair.Split('=')))
        {
            multipart.Add(new StringContent(System.Net.WebUtility.UrlDecode(pair[1])), pair[0]);
        }

        return [await server.GetAsync("/value/?" + fields), await server.FormAsync("/value/", fields), await server.PostAsync("/value/", multipart)];
    }
}
