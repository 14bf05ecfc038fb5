using System.Text.Json;
using System.Text.Json.Serialization;
using CsCheck;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Routing.Tests.Scripts;

namespace Routing.Tests;

public sealed record Paging(int Page = 1, DayOfWeek? Day = null);

public sealed class Listing
{
    private const int UsualSize = 20;

    public string? Text { get; set; }

    public string Sort { get; set; } = "name";

    public int Size { get; set; } = UsualSize;

    public decimal Rate { get; set; } = 1.0m;

    public DayOfWeek Start { get; set; } = DayOfWeek.Monday;

    public bool IsOpen { get; set; } = true;

    public int Skip { get; set; }

    public int? Limit { get; set; } = 5;

    public List<int> Years { get; set; } = [];

    public List<int> Sizes { get; set; } = [1];

    public Paging Paging { get; set; } = new();

    public Paging Later { get; set; } = new(Page: 2);

    public Paging? Other { get; set; }

    public List<Paging> Rows { get; set; } = [];
}

public sealed class Report
{
    public int Year { get; set; } = DateTime.UtcNow.Year;

    [BindRequired] public int Part { get; set; } = 1;

    public int Page { get; set; } = 1;
}

public class OfModelsController(Arrival arrival) : ActionController
{
    [HttpGet] public string List(Listing listing) => Arrive(listing);

    [HttpGet] public string Maybe(Paging? paging) => Arrive(paging);

    [HttpGet] public string Yearly(Report report) => Arrive(report);

    private string Arrive(object? value)
    {
        arrival.Value = value;
        return "";
    }
}

public sealed class QueryModelTests(ServedSite site) : IClassFixture<ServedSite>
{
    private static readonly JsonSerializerOptions s_json =
        new(JsonSerializerDefaults.Web) { Converters = { new JsonStringEnumConverter() } };

    private readonly PCG _random = new(2, 2026);

    [Fact]
    public void Defaults_are_left_out()
    {
        Assert.Equal("/wiki/browse/", Routes.Wiki.Browse(new Filter()));
        Assert.Equal("/of_models/list/?Sizes=1&Later.Page=2", Routes.OfModels.List(new Listing()));
        Assert.Equal(
            "/of_models/list/?Rate=1.00&Limit=&Sizes=1&Paging.Day=Friday&Later.Page=2",
            Routes.OfModels.List(new Listing { Rate = 1.00m, Limit = null, Paging = new(Day: DayOfWeek.Friday) }));
    }

    [Fact]
    public void A_default_that_may_change_or_must_be_sent_is_written()
    {
        var report = new Report();

        Assert.Equal($"/of_models/yearly/?Year={report.Year}&Part=1", Routes.OfModels.Yearly(report));
    }

    [Fact]
    public async Task An_optional_model_with_only_defaults_still_arrives() =>
        Assert.Equal(new Paging(), await ArrivalAsync(Routes.OfModels.Maybe(new Paging())));

    [Fact]
    public async Task Any_mix_of_defaults_and_values_comes_back()
    {
        foreach (var listing in Listings())
        {
            Assert.Equal(Json(listing), Json(await ArrivalAsync(Routes.OfModels.List(listing))));
        }
    }

    [SkippableFact]
    public async Task A_script_leaves_out_the_same()
    {
        var listings = Listings();
        var calls = listings.Select(listing => $"Routes.ofModels.list({Json(listing)})");

        // A script's number has no trailing zeros, so the rate is given as text.
        var links = await Script.EvaluateAsync(
            calls.Select(call => call.Replace("\"rate\":1.0", "\"rate\":\"1.0\"", StringComparison.Ordinal)));

        Assert.Equal(listings.Select(Routes.OfModels.List), links);
    }

    private static string Json(object? value) => JsonSerializer.Serialize(value, s_json);

    private async Task<object?> ArrivalAsync(string link)
    {
        await site.App.TextAsync(link);
        return site.App.App.Services.GetRequiredService<Arrival>().Value;
    }

    private T Pick<T>(params T[] values) => values[_random.Next((uint)values.Length)];

    private Paging NextPaging() => new(Pick(1, 1, 0, 2), Pick<DayOfWeek?>(null, null, DayOfWeek.Sunday));

    private List<Listing> Listings() => [.. Enumerable.Range(0, 150).Select(_ => new Listing
    {
        Text = Pick(null, "tea"),
        Sort = Pick("name", "", "date"),
        Size = Pick(20, 0),
        Rate = Pick(1.0m, 2m),
        Start = Pick(DayOfWeek.Monday, DayOfWeek.Sunday),
        IsOpen = Pick(true, false),
        Skip = Pick(0, 3),
        Limit = Pick<int?>(5, 0, null),
        Years = Pick<List<int>>([], [0]),
        Sizes = Pick<List<int>>([], [1], [1, 2]),
        Paging = NextPaging(),
        Later = NextPaging(),
        Other = Pick(null, NextPaging()),
        Rows = Pick<List<Paging>>([], [NextPaging(), NextPaging()]),
    })];
}
