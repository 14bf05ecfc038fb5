using System.Text.Json;
using Microsoft.AspNetCore.Mvc;

namespace Pipeline.Tests;

public class RefusingController : ActionController
{
    public string Index([FromQuery] Dictionary<string, int> counts) => $"{counts.Count}";

    [AutoAction]
    public int Picky() => 1;
}

/// <summary>Problem details are written without the serializer, and must be what it would have written.</summary>
public class ProblemTests(Served served) : IClassFixture<Served>
{
    [Theory]
    [InlineData("/refusing/?counts[%3Cb%3E%22%C3%A9%F0%9F%8D%B5%0A]=x&counts[Tea]=y", 400, typeof(HttpValidationProblemDetails))]
    [InlineData("/refusing/picky/", 406, typeof(ProblemDetails))]
    public async Task A_refusal_is_what_the_serializer_writes(string target, int status, Type type)
    {
        var answer = await served.App.AskAsync(target, "Accept: image/png");

        var read = (ProblemDetails)JsonSerializer.Deserialize(answer.Body, type, JsonSerializerOptions.Web)!;
        Assert.Equal((status, status), (answer.Status, read.Status));
        Assert.Equal(JsonSerializer.Serialize(read, type, JsonSerializerOptions.Web), answer.Body);
    }
}
