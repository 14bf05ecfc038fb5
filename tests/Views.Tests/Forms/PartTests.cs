using System.ComponentModel.DataAnnotations;
using System.Globalization;
using Microsoft.AspNetCore.Mvc;

namespace Views.Tests.Forms;

public enum Whereabouts { OnShelf, OnLoan, [Display(Name = "Gone <for good>")] Lost }

[Flags]
public enum Damages { TornPage = 1, Stain = 2 }

public class Loan
{
    [Display(Prompt = "As on the <cover>")] public string Title { get; set; } = "<Dune>";
    [Display(Prompt = "Anything else"), DataType(DataType.MultilineText), DisplayFormat(NullDisplayText = "None")] public string? Notes { get; set; }
    [Display(Prompt = "Ignored by browsers"), DataType(DataType.Date)] public DateTime Due { get; set; } = new(1959, 4, 15, 9, 30, 0);
    public DateTime Taken { get; set; } = new(1959, 4, 1, 9, 30, 15);
    public DateTimeOffset Logged { get; set; } = new(1959, 4, 1, 9, 30, 0, TimeSpan.FromHours(2));
    public DateOnly? Returned { get; set; }
    [DisplayFormat(DataFormatString = "{0:N2} kg")] public double Weight { get; set; } = 1234.5;
    [DataType(DataType.Currency)] public decimal Fee { get; set; } = 2.5m;
    public int Renewals { get; set; }
    public Whereabouts Whereabouts { get; set; } = Whereabouts.OnLoan;
    public List<Whereabouts> History { get; set; } = [Whereabouts.OnShelf, Whereabouts.Lost, (Whereabouts)9];
    public Damages Damages { get; set; } = Damages.TornPage | Damages.Stain;
    public Damages Repairs { get; set; }
    public bool IsLate { get; set; }
    public bool? IsPaid { get; set; }
    [DataType(DataType.Password), DisplayFormat(DataFormatString = "{0}")] public string Pin { get; set; } = "1234";
    [HiddenInput] public int Version { get; set; }
    public IFormFile? Receipt { get; set; }
}

public sealed class PartTests(Site site) : IClassFixture<Site>
{
    [Theory]
    [InlineData("title", "<Dune>", FieldControl.Input)]
    [InlineData("notes", "None", FieldControl.TextArea)]
    [InlineData("due", "15.04.1959", FieldControl.Input)]
    [InlineData("taken", "01.04.1959 09:30", FieldControl.Input)]
    [InlineData("logged", "01.04.1959 09:30 +02:00", FieldControl.Input)]
    [InlineData("returned", "", FieldControl.Input)]
    [InlineData("weight", "1.234,50 kg", FieldControl.Input)]
    [InlineData("fee", "2,50 €", FieldControl.Input)]
    [InlineData("renewals", "0", FieldControl.Input)]
    [InlineData("whereabouts", "On loan", FieldControl.Select)]
    [InlineData("history", "On shelf, Gone <for good>, 9", FieldControl.Select)]
    [InlineData("damages", "Torn page, Stain", FieldControl.Select)]
    [InlineData("repairs", "", FieldControl.Select)]
    [InlineData("isLate", "No", FieldControl.Checkbox)]
    [InlineData("isPaid", "", FieldControl.Select)]
    [InlineData("pin", "", FieldControl.Input)]
    [InlineData("version", "0", FieldControl.Hidden)]
    [InlineData("receipt", "", FieldControl.File)]
    public void A_field_has_a_text_for_reading_and_a_control(string name, string display, FieldControl control)
    {
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo("de-DE");
        Form<Loan> form = new(new Loan());

        var field = form.Fields.AsEnumerable().Single(field => field.Name == name);

        Assert.Equal((display, control), (field.Display, field.Control));
    }

    [Theory]
    [InlineData("2.5", "2,50 kg")]
    [InlineData("heavy", "heavy")]
    [InlineData("", "")]
    public void Typed_text_is_displayed_as_its_value_if_it_has_one(string typed, string display)
    {
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo("de-DE");
        var weight = new Form<Loan>(new Loan()).Fields.Weight;

        weight.Text = typed;

        Assert.Equal(display, weight.Display);
    }

    [Theory]
    [InlineData(null, "title")]
    [InlineData("loan-5", "loan-5_title")]
    [InlineData("a b", "a-20-b_title")]
    public async Task A_prefix_reaches_every_id_and_no_name(string? prefix, string id)
    {
        Form<Loan> form = new() { IdPrefix = prefix };
        form.Errors.Add("title", "Taken");

        var page = await site.DocumentAsync("parts/twice", form);

        var input = page.GetElementById(id)!;
        Assert.Equal("title", input.GetAttribute("name"));
        Assert.Equal("Work", page.QuerySelector($"label[for='{id}']")!.TextContent);
        Assert.Equal("Taken", page.GetElementById(input.GetAttribute("aria-describedby")!)!.TextContent);
    }

    [Fact]
    public async Task A_prompt_is_the_placeholder_of_a_control_that_can_show_one()
    {
        var page = await site.DocumentAsync("parts/twice", new Form<Loan>());

        var placeholders = page.QuerySelectorAll("input, textarea").Select(control => control.GetAttribute("placeholder"));

        Assert.Equal(["As on the <cover>", "Anything else", null], placeholders);
    }

    [Fact]
    public async Task A_partial_gets_its_own_children_and_does_not_pass_them_on() => Assert.Equal(
        "<section><h2>A</h2><b>&lt;</b><section><h2>B</h2>in[False]</section>[False]</section>[True][False]",
        await site.TextAsync("parts/cards", "<"));

    [Fact]
    public async Task Text_is_not_encoded_and_not_decoded()
    {
        const string Name = "Zoë <&amp;> 😀";

        var text = await site.Renderer.RenderTextAsync("mail/text", Name);

        Assert.Equal(
            $"{Name} /show/?name=a&b < {Name} https://shop.example/?a=1&b=2 <section><h2>{Name}</h2>{Name}[False]</section>",
            text.ReplaceLineEndings(""));
    }

    [Fact]
    public async Task A_renderer_that_knows_only_html_gives_text_too()
    {
        ITemplateRenderer renderer = new HtmlOnly(site.Renderer);

        Assert.StartsWith("O'Neil & co", await renderer.RenderTextAsync("mail/text", "O'Neil & co"), StringComparison.Ordinal);
    }

    private sealed class HtmlOnly(ITemplateRenderer inner) : ITemplateRenderer
    {
        public Task<string> RenderAsync(string template, object? model, string? layout, Uri? baseUrl, CancellationToken cancellationToken) =>
            inner.RenderAsync(template, model, layout, baseUrl, cancellationToken);
    }
}
