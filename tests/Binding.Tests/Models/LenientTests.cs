using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;

namespace Binding.Tests;

/// <summary>A member of a merge patch: left out, null, or a text.</summary>
[JsonConverter(typeof(ChangeConverter))]
public readonly record struct Change(string? Text)
{
    public bool IsSet { get; } = true;
}

public sealed class ChangeConverter : JsonConverter<Change>
{
    public override Change Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => new(reader.GetString());

    public override void Write(Utf8JsonWriter writer, Change value, JsonSerializerOptions options) => writer.WriteStringValue(value.Text);
}

public record Patch(Change Email, List<Change>? Phones = null)
{
    public Change Name { get; init; }
}

public record Priced(Price Price);

public class Course
{
    public string Title { get; set; } = "";

    [ValidateNever]
    public Login Owner { get; set; } = null!;

    [ValidateNever, Range(1, 9)]
    public int Level { get; set; }

    public Draft Draft { get; set; } = null!;
}

[ValidateNever]
public record Draft([Required] string Text) : IValidatableObject
{
    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) => [new("Never valid.")];
}

public record Article([Required] string Title, [Required] string Body, int Votes = 0) : IValidatableObject
{
    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) =>
        Body is null ? [new("No body.", [nameof(Body)])] : [];
}

public class LenientController : ActionController
{
    public string Patch(Patch patch) => $"{patch.Email.IsSet} {patch.Name.IsSet} {patch.Phones?[0].IsSet}";

    public string Priced(Priced priced) => $"{priced.Price}";

    public string Course(Course course) => $"{course.Title} {course.Owner?.User} {course.Level}";

    public string Draft(Draft draft) => draft.Text ?? "none";

    public string Rename([Bind("Title")] Article article) => $"{article.Title} {article.Body} {article.Votes}";
}

/// <summary>Models that ask for less than the usual rules.</summary>
public class LenientTests(Server server) : IClassFixture<Server>
{
    [Theory]
    [InlineData("{}", "False False ")]
    [InlineData("""{"email":null,"name":null,"phones":[null]}""", "True True True")]
    [InlineData("""{"email":"a"}""", "True False ")]
    public async Task A_struct_whose_converter_reads_null_tells_it_from_absent(string json, string expected) =>
        Assert.Equal(expected, (await server.JsonAsync("/lenient/patch/", json)).Ok);

    [Theory]
    [InlineData("{}")]
    [InlineData("""{"price":null}""")]
    public async Task Any_other_struct_is_still_required(string json) =>
        Assert.Contains("required", (await server.JsonAsync("/lenient/priced/", json)).Errors["Price"]);

    [Theory]
    [InlineData("course", "title=Latin", "Latin  0")]
    [InlineData("course", "title=Latin&owner.user=a&owner.email=x&level=20&draft.text=", "Latin a 20")]
    [InlineData("course", """{"title":"Latin","owner":{"score":99},"draft":null}""", "Latin  0")]
    [InlineData("draft", "", "none")]
    public async Task What_is_never_validated_is_not_required_either(string action, string body, string expected) =>
        Assert.Equal(expected, (await server.SendAsync($"/lenient/{action}/", body)).Ok);

    [Fact]
    public async Task Its_text_must_still_be_readable() =>
        Assert.Equal("Level Owner.Score", (await server.FormAsync("/lenient/course/", "level=x&owner.score=x")).Refused);

    [Theory]
    [InlineData("title=a&body=b&votes=x")]
    [InlineData("""{"title":"a","body":"b","votes":9}""")]
    public async Task Bind_takes_and_validates_only_its_members(string body)
    {
        Assert.Equal("a  0", (await server.SendAsync("/lenient/rename/", body)).Ok);
        Assert.Equal("Title", (await server.FormAsync("/lenient/rename/", "")).Refused);
    }
}
