using Blog.Models;

namespace Blog.Tests;

public class CoverTests(BlogFactory blog) : IClassFixture<BlogFactory>
{
    private static readonly byte[] s_png = [0x89, .. "PNG\r\n\u001a\n"u8, 1, 2, 3];
    private static readonly byte[] s_jpeg = [0xFF, 0xD8, 0xFF, 4, 5, 6];

    [Fact]
    public async Task A_cover_is_served_as_what_it_is_and_can_be_replaced()
    {
        var admin = await blog.SignInAsync("admin");
        await UploadAsync(admin, 1, s_jpeg);
        var page = await UploadAsync(admin, 1, s_png, "../page.html", "text/html");

        using var response = await admin.Client.GetAsync(Assert.Single(page.Attributes(".cover", "src")));
        Assert.Equal("image/png", response.Content.Headers.ContentType?.MediaType);
        Assert.Equal(["nosniff"], response.Headers.GetValues("X-Content-Type-Options"));
        Assert.Equal(s_png, await response.Content.ReadAsByteArrayAsync());
    }

    [Fact]
    public async Task What_is_no_picture_or_too_large_is_refused_in_the_form()
    {
        var admin = await blog.SignInAsync("admin");
        byte[][] files = ["<svg xmlns='http://www.w3.org/2000/svg'/>"u8.ToArray(), [.. s_png, .. new byte[CoverUpload.MaxBytes]]];
        foreach (var file in files)
        {
            var answer = await UploadAsync(admin, 2, file);
            Assert.Equal((422, "Choose a PNG or JPEG picture of at most 1 MB."), (answer.Status, answer.Text(".field p")));
        }

        Assert.Equal("The Picture field is required.", (await admin.PostAsync("/articles/2/cover/edit/")).Text(".field p"));
        Assert.Equal(404, (await admin.GetAsync("/articles/2/cover/")).Status);
    }

    [Fact]
    public async Task Another_member_cannot_change_a_cover()
    {
        var reader = await blog.SignInAsync("reader");
        Assert.Equal(403, (await reader.GetAsync("/articles/3/cover/edit/")).Status);
        Assert.Equal(403, (await UploadAsync(reader, 3, s_png)).Status);
        Assert.Equal(404, (await reader.GetAsync("/articles/3/cover/")).Status);
    }

    private static async Task<Answer> UploadAsync(Visitor visitor, int id, byte[] bytes, string name = "a.png", string type = "image/png")
    {
        var file = new ByteArrayContent(bytes) { Headers = { ContentType = new(type) } };
        using var form = new MultipartFormDataContent { { file, "picture", name } };
        return await Answer.ReadAsync(visitor.Client.PostAsync($"/articles/{id}/cover/edit/", form));
    }
}
