using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Views.Tests.Edits;

public sealed partial class EditTests(EditSite site, Chromium chromium) : IClassFixture<EditSite>, IClassFixture<Chromium>
{
    private static readonly DateTime s_visit = new DateTime(2026, 1, 2, 3, 4, 5, DateTimeKind.Utc).AddTicks(7);

    [SkippableFact]
    public async Task A_changed_member_leaves_the_rest_of_its_model_or_collection()
    {
        var shelf = new Shelf
        {
            Picture = "/a.png",
            Link = "../a",
            Floor = 2,
            Size = new(1, 2),
            Fee = new(5, "JPY") { Payer = "Ann" },
            Visits = [s_visit, s_visit],
            Labels = { ["back"] = "b", ["front"] = "f" },
        };
        var page = await OpenAsync("shelf", shelf);

        await page.FillAsync("#size_width", "3");
        await page.FillAsync("#fee_amount", "6");
        await page.FillAsync("#labels_front", "g");
        await page.FillAsync("#visits--1", "2027-01-01T10:00");

        Assert.Equal("saved shelf", await SubmitAsync(page));
        Assert.Equal((new Size(3, 2), new Fee(6, "JPY") { Payer = "Ann" }), (shelf.Size, shelf.Fee));
        Assert.Equal([s_visit, new(2027, 1, 1, 10, 0, 0)], shelf.Visits);
        Assert.Equal([new("back", "b"), new("front", "g")], shelf.Labels.ToList());
    }

    [SkippableFact]
    public async Task Removing_the_last_input_empties_a_list_and_blanking_a_nullable_model_removes_it()
    {
        var shelf = new Shelf { Floor = 1, Visits = [s_visit], Address = new() { City = "Lund" } };
        var page = await OpenAsync("shelf", shelf);

        await page.Locator("#visits").EvaluateAsync("input => input.remove()");
        await page.FillAsync("#address_city", "");

        Assert.Equal("saved shelf", await SubmitAsync(page));
        Assert.Equal((0, null), (shelf.Visits.Count, shelf.Address));
    }

    [SkippableFact]
    public async Task The_manuals_script_adds_and_removes_rows_within_rows()
    {
        var shelf = new Shelf { Roles = [new() { Actor = "Gone" }, new() { Actor = "Ada", Age = 36, Scenes = [new() { Place = "Cut" }] }] };
        var page = await OpenAsync("cast", shelf);
        await page.AddScriptTagAsync(new() { Content = Script().Match(Manual()).Groups[1].Value });

        await page.GetByText("Remove").First.DispatchEventAsync("click");
        await page.Locator("p").EvaluateAsync("row => row.remove()");
        await page.GetByText("Add a role").DispatchEventAsync("click");
        await page.Locator("[name$=actor]").Last.FillAsync("Bo");
        foreach (var place in (string[])["Lund", "Oslo"])
        {
            await page.GetByText("Add a scene").Last.DispatchEventAsync("click");
            await page.Locator("[name$=place]").Last.FillAsync(place);
        }

        Assert.Equal("saved cast", await SubmitAsync(page));
        Assert.Equal(["Ada 36", "Bo 0 Lund Oslo"], shelf.Roles.Select(Describe));
        Assert.Distinct(shelf.Roles[1].Scenes.Select(scene => scene.Id));
    }

    [SkippableTheory]
    [InlineData("", "Ada 36")]
    [InlineData("Bo", "Ada 36,Bo 0")]
    public async Task A_blank_row_on_the_page_is_added_only_if_it_is_filled_in(string typed, string roles)
    {
        var shelf = new Shelf { Roles = [new() { Actor = "Ada", Age = 36 }] };
        var page = await OpenAsync("extra", shelf);

        await page.FillAsync("#roles_7_actor", typed);

        Assert.Equal("saved extra", await SubmitAsync(page));
        Assert.Equal(roles, string.Join(',', shelf.Roles.Select(Describe)));
    }

    [Fact]
    public async Task Checkboxes_in_a_fragment_bring_their_own_note()
    {
        var form = new Form<Album>(new Album());
        site.App.App.Services.GetRequiredService<Handed>().Model = form;

        Assert.Contains("days:shown", await site.App.TextAsync("/show/?name=edits/boxes", "HX-Request: true"), StringComparison.Ordinal);
        Assert.DoesNotContain(":shown", await site.App.TextAsync("/show/?name=edits/boxes"), StringComparison.Ordinal);
    }

    [SkippableTheory]
    [InlineData("Save", "update 5 False")]
    [InlineData("Publish", "update 5 True")]
    [InlineData("Copy", "copy 5")]
    [InlineData("Pin", "pin 5")]
    [InlineData("Delete", "destroy 5")]
    [InlineData("Other", "destroy 9")]
    public async Task A_button_reaches_its_action_with_a_method_that_it_takes(string button, string answer)
    {
        var page = await chromium.OpenAsync(site.App);
        await page.GotoAsync("/base" + Routes.Drafts.Edit(5));

        Assert.Equal(answer, await SubmitAsync(page, button));
    }

    [Fact]
    public async Task Without_the_override_a_form_is_told_what_to_turn_on()
    {
        await using var app = await Site.StartAsync();

        using var missed = await app.SendAsync("POST", Routes.Drafts.Destroy(5) + "?_method=DELETE");
        using var reached = await app.SendAsync("POST", Routes.Drafts.Copy(5) + "?_method=DELETE");

        Assert.Equal(HttpStatusCode.BadRequest, missed.StatusCode);
        Assert.Contains("options.MethodOverride = true", await missed.Content.ReadAsStringAsync(), StringComparison.Ordinal);
        Assert.Equal("copy 5", await reached.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task A_blank_form_has_only_the_markup_that_its_fields_can_use()
    {
        var renderer = site.App.App.Services.GetRequiredService<ITemplateRenderer>();
        var page = Site.Parse(await renderer.RenderAsync("edits/shelf", new Form<Shelf>()));

        Assert.Equal("0", page.QuerySelector("#version")!.GetAttribute("value"));
        Assert.Empty(page.QuerySelectorAll("label, select[required], #address_city[required]"));
        Assert.Equal("12", Assert.Single(page.QuerySelectorAll("optgroup")).TextContent);
    }

    [Theory]
    [InlineData("address.city=&address.country=SE&address.isMain=false", "saved shelf")]
    [InlineData("address.city=&address.country=NO", "Address.City")]
    [InlineData("address.city=&address.isMain=true&address.isMain=false", "Address.City")]
    [InlineData("floor=x&address.city=", "Floor")]
    public async Task A_nullable_model_is_required_only_once_something_is_entered(string fields, string answer)
    {
        var shelf = site.Desk.Shelf = new();

        Assert.Equal(answer, await (await PostAsync(fields)).Content.ReadAsStringAsync());
        Assert.Null(shelf.Address);
    }

    [Theory]
    [InlineData("fee.currency:shown=boxes+JPY&fee.payer:shown=boxes+Ann&:shown=form", HttpStatusCode.OK)]
    [InlineData("roles:shown=rows+%25+a&:shown=rows&floor[1].x:shown=&picture:shown=control+range+x&roles[0].age=0", HttpStatusCode.OK)]
    [InlineData("roles[5].age=1&roles[6].age=1&roles[7].age=1&roles:shown=rows+0+%25230+kept", HttpStatusCode.BadRequest)]
    public async Task A_record_that_the_client_made_up_grants_nothing(string fields, HttpStatusCode status)
    {
        var shelf = site.Desk.Shelf = new() { Fee = new(5, "JPY") { Payer = "Ann" }, Roles = [new()] };

        Assert.Equal(status, (await PostAsync(fields)).StatusCode);
        Assert.Equal(new Fee(5, "JPY") { Payer = "Ann" }, shelf.Fee);
    }

    private static string Describe(Role role) => string.Join(' ', [role.Actor, $"{role.Age}", .. role.Scenes.Select(scene => scene.Place)]);

    private static string Manual([CallerFilePath] string here = "") =>
        File.ReadAllText(Path.GetFullPath("../../../../docs/fields.md", here));

    [GeneratedRegex("<script>(.*?)</script>", RegexOptions.Singleline)]
    private static partial Regex Script();

    private static async Task<string> SubmitAsync(IPage page, string? button = null)
    {
        await Chromium.SubmitAsync(page, button);
        return await page.InnerTextAsync("body");
    }

    private Task<HttpResponseMessage> PostAsync(string fields) =>
        site.App.SendAsync("POST", Routes.Shelf.Edit("shelf"), new StringContent(fields, null, "application/x-www-form-urlencoded"));

    private async Task<IPage> OpenAsync(string template, Shelf shelf)
    {
        site.Desk.Shelf = shelf;
        var page = await chromium.OpenAsync(site.App);
        await page.GotoAsync(Routes.Shelf.Edit(template));
        return page;
    }
}
