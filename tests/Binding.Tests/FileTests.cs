namespace Binding.Tests;

public record Upload(string Title, IFormFile Cover, IFormFile? Back = null, List<IFormFile>? Pages = null, List<Attachment>? Attachments = null);

public record Attachment(string Label, IFormFile File);

public class FileController : ActionController
{
    public async Task<string> One(IFormFile file)
    {
        using var reader = new StreamReader(file.OpenReadStream());
        return $"{file.FileName} {await reader.ReadToEndAsync()}";
    }

    public string All(IFormFileCollection files) => string.Join(' ', files.Select(file => file.FileName));

    public string Model(Upload upload) =>
        $"{upload.Title} {upload.Cover.FileName} {upload.Back?.FileName ?? "none"} {upload.Pages?.Count} {upload.Attachments?[0].File.FileName}";

    public string Beside(Place place, IFormFile? photo) => $"{place.City} {photo?.FileName}";
}

public class FileTests(Server server) : IClassFixture<Server>
{
    [Fact]
    public async Task A_file_arrives_whole() => Assert.Equal("ä.txt data", (await PostAsync("one", File("file", "ä.txt"))).Ok);

    [Fact]
    public async Task A_collection_takes_every_file() => Assert.Equal("1 2", (await PostAsync("all", File("a", "1"), File("b", "2"))).Ok);

    [Fact]
    public async Task Files_are_members_like_any_other() => Assert.Equal(
        "T c b 2 f",
        (await PostAsync("model", Text("title", "T"), File("cover", "c"), File("back", "b"), File("pages", "1"), File("pages", "2"), Text("attachments[0].label", "L"), File("attachments[0].file", "f"))).Ok);

    [Fact]
    public async Task An_input_left_empty_is_no_file()
    {
        Assert.Equal("T c none 0 ", (await PostAsync("model", Text("title", "T"), File("cover", "c"), File("back", "", ""), File("pages", "", ""))).Ok);
        Assert.Contains("required", (await PostAsync("one", File("file", "", ""))).Errors["file"]);
    }

    [Fact]
    public async Task Files_and_text_are_not_taken_for_each_other()
    {
        Assert.Contains("enctype", (await server.FormAsync("/file/one/", "file=a.txt")).Errors["file"]);
        Assert.Contains("several", (await PostAsync("one", File("file", "1"), File("file", "2"))).Errors["file"]);
        Assert.Equal("Title", (await PostAsync("model", File("title", "t"), File("cover", "c"))).Refused);
    }

    [Fact]
    public async Task An_optional_file_does_not_rule_json_out()
    {
        Assert.Equal("Lund p", (await PostAsync("beside", Text("city", "Lund"), File("photo", "p"))).Ok);
        Assert.Equal("Lund ", (await server.JsonAsync("/file/beside/", """{"city":"Lund"}""")).Ok);
    }

    [Theory]
    [InlineData("multipart/form-data", "x")]
    [InlineData("multipart/form-data; boundary=b", "no boundary here")]
    [InlineData("multipart/form-data; boundary=b", "--b\r\nContent-Disposition: form-data; name=\"city\"\r\n\r\nLu")]
    [InlineData("multipart/form-data; boundary=b", "--b\r\nno header\r\n\r\nx\r\n--b--\r\n")]
    [InlineData("multipart/form-data; boundary=b", "--b\r\nContent-Type: text/plain\r\n\r\nx\r\n--b--\r\n")]
    [InlineData("multipart/form-data; boundary=b", "--b\r\nContent-Disposition: form-data; name=\"city\"\r\nContent-Type: text/plain; charset=utf-7\r\n\r\nx")]
    public async Task A_malformed_multipart_body_is_400(string type, string body) => Assert.NotEmpty((await server.PostAsync("/file/beside/", Server.Body(body, type))).Detail());

    private static string Text(string name, string text) => $"Content-Disposition: form-data; name=\"{name}\"\r\n\r\n{text}";

    private static string File(string name, string file, string data = "data") =>
        $"Content-Disposition: form-data; name=\"{name}\"; filename=\"{file}\"\r\nContent-Type: application/octet-stream\r\n\r\n{data}";

    private Task<Answer> PostAsync(string action, params string[] parts) =>
        server.PostAsync($"/file/{action}/", Server.Body(string.Concat(parts.Select(part => $"--b\r\n{part}\r\n")) + "--b--\r\n", "multipart/form-data; boundary=b"));
}
