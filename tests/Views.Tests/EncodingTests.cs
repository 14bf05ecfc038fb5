using System.Text.Encodings.Web;
using Views.Tests.Forms;

namespace Views.Tests;

public sealed class EncodingTests(Site site) : IClassFixture<Site>
{
    [Fact]
    public async Task Text_of_any_length_is_written_as_the_encoder_would()
    {
        foreach (var text in Texts())
        {
            var page = await site.Renderer.RenderAsync("encoding/text", text);
            Assert.Equal($"<p>é{HtmlEncoder.Default.Encode(text)}</p>", page.TrimEnd());
        }
    }

    [Fact]
    public async Task A_fields_value_of_any_length_is_written_as_the_encoder_would_or_as_it_is_in_plain_text()
    {
        static string Input(string value) => $"""<input type="hidden" name="notes" id="notes" value="{value}">""";

        foreach (var text in Texts())
        {
            Form<Film> form = new(new Film { Notes = text });
            Assert.Equal(Input(HtmlEncoder.Default.Encode(text)), (await site.Renderer.RenderAsync("encoding/attribute", form)).Trim());
            Assert.Equal(Input(text), (await site.Renderer.RenderTextAsync("encoding/attribute", form)).Trim());
        }
    }

    private static IEnumerable<string> Texts()
    {
        var random = new Random(17);
        char[] ascii = [.. Enumerable.Range(0, 128).Select(code => (char)code)];
        char[][] alphabets = [ascii, ['a'], ['<', '"', '&', '\''], [.. ascii, 'é', '\u2028']];
        return Enumerable.Range(0, 100).SelectMany(length => alphabets.Select(alphabet => random.GetString(alphabet, length)));
    }
}
