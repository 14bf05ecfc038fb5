using System.Globalization;

namespace Pipeline.Tests;

public sealed class Amount
{
    private readonly double _value = 1.5;

    public string Text => _value.ToString(CultureInfo.CurrentCulture);
}

[JsonAction]
public class SpokenController : ActionController
{
    public Amount InAction()
    {
        UseCommas();
        return new();
    }

    public Amount InFilter() => new();

    protected override IResult? BeforeFilter()
    {
        if (ActionName == "in_filter")
        {
            UseCommas();
        }

        return null;
    }

    private static void UseCommas() => CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };
}

public class CultureTests(Served served) : IClassFixture<Served>
{
    [Theory]
    [InlineData("/spoken/in_action/")]
    [InlineData("/spoken/in_filter/")]
    public async Task The_answer_is_written_in_the_culture_that_was_set(string target) =>
        Assert.Equal("""{"text":"1,5"}""", (await served.App.AskAsync(target)).Body);
}
