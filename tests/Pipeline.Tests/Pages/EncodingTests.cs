using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using CsCheck;

namespace Pipeline.Tests;

public readonly record struct Formattable(string Text) : ISpanFormattable, IUtf8SpanFormattable
{
    public string ToString(string? format, IFormatProvider? formatProvider) => Text;

    public bool TryFormat(Span<char> destination, out int charsWritten, ReadOnlySpan<char> format, IFormatProvider? provider) =>
        destination.TryWrite(provider, $"{Text}", out charsWritten);

    public bool TryFormat(Span<byte> utf8Destination, out int bytesWritten, ReadOnlySpan<char> format, IFormatProvider? provider) =>
        Encoding.UTF8.TryGetBytes(Text, utf8Destination, out bytesWritten);
}

public class EncodingController(Handed<string>? text = null) : ActionController
{
    public Reply Text() => Render(text!.Value);

    public void Kinds()
    {
    }

    public void Values()
    {
    }
}

public class EncodingTests(Served served) : IClassFixture<Served>
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Any_text_is_encoded_by_the_apps_encoder(bool wide)
    {
        var (handed, encoder) = (new Handed<string>(), wide ? HtmlEncoder.Create(UnicodeRanges.All) : HtmlEncoder.Default);
        await using var app = await Served.StartAsync(services => services.AddSingleton(handed).AddSingleton(encoder));
        var texts = Gen.Select(Samples.Text, Gen.OneOf(1, 1, 7, 90, 3000), (text, times) => string.Concat(Enumerable.Repeat(text, times)));
        foreach (var text in texts.Where(text => text.Length > 0).Take(120).Append("a\uD800").Append("\uDC00b"))
        {
            handed.Value = text;
            var (answer, encoded) = (await app.AskAsync("/encoding/text/"), encoder.Encode(text));

            Assert.Null(answer.Escaped);
            Assert.Equal($"<p title=\"{encoded}\" class=\"a {encoded}\">{encoded}</p>\n", answer.Body);
        }
    }

    [Fact]
    public async Task No_kind_of_value_is_written_as_markup()
    {
        var lines = (await served.App.TextAsync("/encoding/kinds/")).Split('\n', StringSplitOptions.RemoveEmptyEntries);

        Assert.All(lines[..^1], line => Assert.Matches("^[^<]*&lt;[^<]*$", line));
        Assert.Equal("""<a x="&lt;" y="&lt;" z="&lt;" b="&lt;" c="a &lt;"></a>""", lines[^1]);
    }

    [Fact]
    public async Task Values_and_conditional_attributes_are_written_as_in_mvc() => Assert.Equal(
        """
        True True False Monday -7  <br> <hr>
        <input checked="checked" required="required" class="a" value="" data-on="False" alt="is True" size="0">

        """,
        await served.App.TextAsync("/encoding/values/"));
}
