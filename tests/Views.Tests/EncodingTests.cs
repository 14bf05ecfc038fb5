using System.Text.Encodings.Web;

namespace Views.Tests;

public sealed class EncodingTests(Site site) : IClassFixture<Site>
{
    [Fact]
    public async Task Text_of_any_length_is_written_as_the_encoder_would()
    {
        var random = new Random(17);
        char[] ascii = [.. Enumerable.Range(0, 128).Select(code => (char)code)];
        char[][] alphabets = [ascii, ['<', '"', '&', '\''], [.. ascii, 'é', '\u2028']];
        for (var length = 0; length < 100; length++)
        {
            foreach (var alphabet in alphabets)
            {
                var text = random.GetString(alphabet, length);
                var page = await site.Renderer.RenderAsync("encoding/text", text);
                Assert.Equal($"<p>é{HtmlEncoder.Default.Encode(text)}</p>", page.TrimEnd());
            }
        }
    }
}
