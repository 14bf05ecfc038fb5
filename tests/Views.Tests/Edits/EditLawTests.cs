using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.Playwright;

namespace Views.Tests.Edits;

/// <summary>An edit changes what the visitor changed and nothing else, with a real browser and a real database.</summary>
public sealed class EditLawTests(EditSite site, Chromium chromium) : IClassFixture<EditSite>, IClassFixture<Chromium>
{
    private const int Seeds = 12;

    private const string Visitor = """
        json => {
            for (const { Name, Verb, Text, Positions } of JSON.parse(json)) {
                const controls = [...document.getElementsByName(Name)].filter(control => control.type !== 'hidden');
                const template = document.querySelector('template');
                if (Verb === 'add') template.insertAdjacentHTML('beforebegin', template.innerHTML.replaceAll('NEWROW', '77'));
                if (Verb === 'remove') controls[0].closest('fieldset').remove();
                if (Verb === 'type') controls[0].value = Text;
                if (Verb !== 'tick') continue;

                // The helper's own options are no part of the plan: an empty one comes first, and one for a stored value last.
                const select = controls[0].options && controls[0];
                const options = select ? [...select.options].filter(option => option.text) : [];
                controls.forEach((box, i) => box.checked = Positions.includes(i));
                if (select?.multiple) options.forEach((option, i) => option.selected = option.text[0] !== '#' || Positions.includes(i));
                else if (select) options[Positions[0]].selected = true;
            }
        }
        """;

    private static readonly string[] s_cultures = ["en-US", "de-DE", "sv-SE", "ar-SA"];

    [SkippableTheory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Exactly_the_members_that_were_changed_change(bool isRefusedOnce)
    {
        var page = await chromium.OpenAsync(site.App);
        for (var seed = 0u; seed < Seeds; seed++)
        {
            var plan = new EditPlan(isRefusedOnce ? seed + Seeds : seed);
            var expected = Store(plan);
            (site.Desk.Plan, site.Desk.Culture, site.Desk.Saved) = (plan, s_cultures[seed % 4], null);
            var deeds = seed % 3 == 0 ? [] : plan.Change(expected);

            await page.GotoAsync(Routes.Album.Edit(expected.Id));
            await DoAsync(page, deeds);
            if (isRefusedOnce)
            {
                site.Desk.RefusesNext = true;
                await Chromium.SubmitAsync(page);

                // A password never comes back, so the visitor types it again.
                await DoAsync(page, deeds.FindAll(deed => deed.Name == "secret" || ControlOf(plan, deed.Name) == "password"));
            }

            await Chromium.SubmitAsync(page);
            Assert.True(site.Desk.Saved is not null, $"Seed {seed} was refused: {await page.Locator("ul").TextContentAsync()}");
            AssertSame(seed, plan, expected, site.Desk.Saved);
            Assert.True(deeds.Count > 0 || site.Desk.Modified is [], $"Seed {seed} modified {string.Join('\n', site.Desk.Modified)}");
        }
    }

    private static string? ControlOf(EditPlan plan, string name) => plan.Controls.Find(planned => planned.Member.Name == name)?.Control;

    private static async Task DoAsync(IPage page, List<Deed> deeds) => await page.EvaluateAsync(Visitor, JsonSerializer.Serialize(deeds));

    private static void AssertSame(uint seed, EditPlan plan, Album expected, Album saved)
    {
        var actual = JsonSerializer.SerializeToNode(saved, JsonSerializerOptions.Web)!;
        foreach (var (name, value) in JsonSerializer.SerializeToNode(expected, JsonSerializerOptions.Web)!.AsObject())
        {
            var (wanted, got) = (TextOf(value), TextOf(actual[name]));
            Assert.True(wanted == got, $"Seed {seed}: {name} ({ControlOf(plan, name)}) should be {wanted}, and is {got}.");
        }
    }

    private static string TextOf(JsonNode? value) => value?.ToJsonString() ?? "null";

    /// <summary>Saves the plan's album, and gives it as the database has it.</summary>
    private Album Store(EditPlan plan)
    {
        using var albums = site.Open();
        albums.Database.EnsureCreated();
        var album = albums.Add(plan.Store()).Entity;
        albums.SaveChanges();
        albums.ChangeTracker.Clear();
        return albums.Load(album.Id);
    }
}
