using System.Text.Json;

namespace Binding.Tests;

/// <summary>A response, read whole.</summary>
public sealed record Answer(int Status, string? MediaType, string Text)
{
    /// <summary>The body of a success.</summary>
    public string Ok => Expect(200).Text;

    /// <summary>The errors of a 400, with each field's messages joined.</summary>
    public Dictionary<string, string> Errors => JsonElement.Parse(Expect(400).Text).GetProperty("errors").EnumerateObject()
        .ToDictionary(error => error.Name, error => string.Join(" ", error.Value.EnumerateArray()));

    /// <summary>The names of the fields that were refused.</summary>
    public string Refused => string.Join(" ", Errors.Keys.Order(StringComparer.Ordinal));

    public static async Task<Answer> OfAsync(Task<HttpResponseMessage> sending)
    {
        using var response = await sending;
        return new((int)response.StatusCode, response.Content.Headers.ContentType?.MediaType, await response.Content.ReadAsStringAsync());
    }

    /// <summary>The cause that a refusal with this status gives.</summary>
    public string Detail(int status = 400) => JsonElement.Parse(Expect(status).Text).GetProperty("detail").GetString()!;

    /// <summary>A member of the JSON that a success returns: a string's text, or else its JSON.</summary>
    public string Member(string name) => JsonElement.Parse(Ok).GetProperty(name) is var value && value.ValueKind == JsonValueKind.String ? value.GetString()! : value.GetRawText();

    private Answer Expect(int status)
    {
        Assert.True(Status == status, $"Expected {status}, and got {Status}: {Text}");
        return this;
    }
}
