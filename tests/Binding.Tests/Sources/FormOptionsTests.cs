using Microsoft.AspNetCore.Http.Features;

namespace Binding.Tests;

public class FormLimitController : ActionController
{
    [RequestFormLimits(KeyLengthLimit = 6, ValueLengthLimit = 4)]
    public string Lengths(Place place) => place.City;

    [RequestFormLimits(MultipartBodyLengthLimit = 4)]
    public string Size(IFormFile file) => file.FileName;

    [RequestFormLimits(BufferBody = true, BufferBodyLengthLimit = 12)]
    public async Task<string> Buffered(Place place)
    {
        using var reader = new StreamReader(Request.Body);
        return $"{place.City} {await reader.ReadToEndAsync()}";
    }
}

/// <summary>The platform's own limits on forms.</summary>
public class FormOptionsTests(Server server) : IClassFixture<Server>
{
    [Theory]
    [InlineData("city=Malm%C3%B6", "value is longer than 4")]
    [InlineData("city=a&unknown=1", "name is longer than 6")]
    public async Task An_attributes_lengths_hold_in_both_encodings(string fields, string expected)
    {
        Assert.Equal("Växj", (await server.FormAsync("/form_limit/lengths/", "city=V%C3%A4xj")).Ok);
        Assert.Contains(expected, (await server.FormAsync("/form_limit/lengths/", fields)).Detail());
        Assert.Contains(expected, (await server.PostAsync("/form_limit/lengths/", Parts.OfFields(fields))).Detail());
    }

    [Fact]
    public async Task So_do_its_sizes()
    {
        Assert.Equal("f", (await server.PostAsync("/form_limit/size/", Parts.Of(Parts.File("file", "f", "1234")))).Ok);
        Assert.Contains("limit 4", (await server.PostAsync("/form_limit/size/", Parts.Of(Parts.File("file", "f", "12345")))).Detail());
        Assert.Equal("Lund city=Lund", (await server.FormAsync("/form_limit/buffered/", "city=Lund")).Ok);
        Assert.Contains("12 bytes", (await server.FormAsync("/form_limit/buffered/", "city=Stockholm")).Detail(413));
    }

    [Theory]
    [InlineData("city=a&b=1&c=1", "2")]
    [InlineData("city=Stockholm", "5")]
    [InlineData("city=a&telephone=1", "7")]
    public async Task The_apps_options_hold_in_both_encodings(string fields, string limit)
    {
        await using var app = await Server.StartAsync(builder => builder.Services.Configure<FormOptions>(options =>
            (options.ValueCountLimit, options.ValueLengthLimit, options.KeyLengthLimit) = (2, 5, 7)));

        foreach (var body in new[] { Server.Body(fields, Server.FormType), Parts.OfFields(fields) })
        {
            Assert.Contains(limit, (await Answer.OfAsync(app.SendAsync("POST", "/source/auto/", body))).Detail());
        }
    }
}
