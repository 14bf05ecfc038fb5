using System.Text.Json.Serialization;

namespace Binding.Tests;

public record Login(
    [Required(ErrorMessage = "Who are you?"), MinLength(3)] string User, [EmailAddress, Display(Name = "E-mail")] string? Email = null,
    string? Password = null, [property: Compare("Password")] string? Again = null, [Range(0, 10)] decimal Score = 0, [Range(1, 5)] long Stars = 1, [MaxLength(2)] int[]? Picks = null);

public record Stay(DateOnly From, [FromForm(Name = "until")] DateOnly To) : IValidatableObject
{
    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) =>
        To < From ? [new($"Too early, says {validationContext.GetRequiredService<IGreeter>().Word}.", [nameof(To)])] : To == From ? [new("No nights.")] : [];
}

public record Trip(Stay? First = null, List<Stay>? Stays = null, Dictionary<string, Stay>? Named = null, Distinct? Seats = null);

public class Distinct : List<int>, IValidatableObject
{
    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) => this.Distinct().Count() == Count ? [] : [new("A seat is taken twice.")];
}

public record Person([StringLength(3)] string Name);

public record Employee(string Name, int Number = 0) : Person(Name);

public class Envelope
{
    public Stamp Stamp { get; set; } = new();
}

public class Stamp
{
    [Required]
    public string? Country { get; set; }
}

[AttributeUsage(AttributeTargets.Class)]
public sealed class NotSevenAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => ((Share)value!).People != 7;
}

[NotSeven(ErrorMessage = "Not seven.")]
public record Share([Range(1, 100)] int People)
{
    [Range(10, 100)]
    public int Each => 100 / People;
}

public record Hidden([Required][property: JsonIgnore] string? Password);

public class Demands
{
    [Required]
    public int Number { get; set; }

    [BindRequired]
    public bool Answer { get; set; }
}

public class CheckController : ActionController
{
    public string Login(Login login) => login.User;

    public string Trip(Trip trip) => $"{trip}";

    public string Employee(Employee employee) => employee.Name;

    public string Envelope(Envelope envelope) => envelope.Stamp.Country!;

    public string Share(Share share) => $"{share.Each}";

    public string Hidden(Hidden hidden) => hidden.Password!;

    public string Demands(Demands demands) => $"{demands.Number}";
}

public class ValidationTests(Server server) : IClassFixture<Server>
{
    [Theory]
    [InlineData("login", "user=", """{"user":""}""", "User", "Who are you?")]
    [InlineData("login", "", "{}", "User", "Who are you?")]
    [InlineData("login", "user=ab", """{"user":"ab"}""", "User", "minimum length of '3'")]
    [InlineData("login", "user=ann&email=x", """{"user":"ann","email":"x"}""", "Email", "The E-mail field")]
    [InlineData("login", "user=ann&password=a", """{"user":"ann","password":"a","again":"b"}""", "Again", "do not match")]
    [InlineData("login", "user=ann&score=-0.4", """{"user":"ann","score":10.4}""", "Score", "between 0 and 10")]
    [InlineData("login", "user=ann&stars=99999999999", """{"user":"ann","stars":6}""", "Stars", "between 1 and 5")]
    [InlineData("login", "user=ann&picks=1&picks=2&picks=3", """{"user":"ann","picks":[1,2,3]}""", "Picks", "maximum length of '2'")]
    [InlineData("trip", "first.from=2026-01-02&first.until=2026-01-01", """{"first":{"from":"2026-01-02","until":"2026-01-01"}}""", "First.until", "says plain")]
    [InlineData("trip", "stays[0].from=2026-01-01&stays[0].until=2026-01-01", """{"stays":[{"from":"2026-01-01","until":"2026-01-01"}]}""", "Stays[0]", "No nights.")]
    [InlineData("trip", "named[a].from=2026-01-01&named[a].until=2026-01-01", """{"named":{"a":{"from":"2026-01-01","until":"2026-01-01"}}}""", "Named[a]", "No nights.")]
    [InlineData("trip", "first.from=2026-01-01&first.until=x", """{"first":{"from":"2026-01-01","until":"x"}}""", "First.until", "a date")]
    [InlineData("trip", "seats=1&seats=1", """{"seats":[1,1]}""", "Seats", "taken twice")]
    [InlineData("employee", "name=Anna", """{"name":"Anna"}""", "Name", "maximum length of 3")]
    [InlineData("envelope", "", "{}", "Stamp.Country", "required")]
    [InlineData("share", "people=0", """{"people":0}""", "People", "between 1 and 100")]
    [InlineData("share", "people=50", """{"people":50}""", "Each", "between 10 and 100")]
    [InlineData("share", "people=7", """{"people":7}""", "", "Not seven.")]
    [InlineData("hidden", "", """{"password":"x"}""", "Password", "required")]
    [InlineData("demands", "answer=0", """{"answer":false}""", "Number", "required")]
    [InlineData("demands", "number=0", """{"number":0}""", "Answer", "required")]
    public async Task A_rule_holds_for_forms_and_json_alike(string action, string form, string json, string field, string message) => Assert.All(
        [await server.FormAsync($"/check/{action}/", form), await server.JsonAsync($"/check/{action}/", json)],
        answer =>
        {
            Assert.Equal(field, answer.Refused);
            Assert.Contains(message, answer.Errors[field]);
        });

    [Fact]
    public async Task Valid_input_passes_and_a_blank_optional_field_is_not_checked() => Assert.Equal("ann", (await server.FormAsync("/check/login/", "user=ann&email=&score=9.99")).Ok);

    [Fact]
    public async Task A_field_that_does_not_parse_hides_no_other_error() => Assert.Equal("Email Score User", (await server.FormAsync("/check/login/", "user=a&email=x&score=x")).Refused);
}
