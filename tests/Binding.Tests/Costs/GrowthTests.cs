using System.Globalization;

namespace Binding.Tests;

public class GrowthController : ActionController
{
    public string Index(Form<Lists> form) => form.IsValid ? "valid" : "invalid";
}

/// <summary>Ten times the fields may cost about ten times the memory.</summary>
public class GrowthTests(Server server) : IClassFixture<Server>
{
    [Theory]
    [InlineData("array=#", "valid")]
    [InlineData("array[#]=1", "valid")]
    [InlineData("rows[#].sku=a", "valid")]
    [InlineData("prices[k#]=1", "valid")]
    [InlineData("unknown#=1", "valid")]
    [InlineData("array=x#", "invalid")]
    [InlineData("rows[#].quantity=x", "invalid")]
    public void A_form_grows_linearly(string field, string expected) =>
        AssertLinear(count => string.Join('&', Numbered(field, count)), Server.FormType, expected);

    [Theory]
    [InlineData("""{"sku":"#"}""", "valid")]
    [InlineData("""{"quantity":"x#"}""", "invalid")]
    public void Json_grows_linearly(string item, string expected) =>
        AssertLinear(count => $$"""{"rows":[{{string.Join(',', Numbered(item, count))}}]}""", "application/json", expected);

    [Fact]
    public void Many_messages_for_one_field_grow_linearly()
    {
        static long Cost(int count)
        {
            var (errors, before) = (new Form<Lists>().Errors, GC.GetAllocatedBytesForCurrentThread());
            Assert.All(Numbered("Message #", count), message => errors.Add("", message));
            Assert.Equal(count, errors[""].Count);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Cost(1);
        Assert.InRange(Cost(1000), 0, 14 * Cost(100));
    }

    private static IEnumerable<string> Numbered(string text, int count) =>
        Enumerable.Range(0, count).Select(i => text.Replace("#", i.ToString("D4", CultureInfo.InvariantCulture)));

    private void AssertLinear(Func<int, string> body, string type, string expected)
    {
        long Cost(int count)
        {
            var (answer, bytes) = new InProcess(server.App, "growth_index").Post(type, body(count));
            Assert.Equal(expected, answer.Ok);
            return bytes;
        }

        // The first run fills the pools.
        Cost(1000);
        Assert.InRange(Cost(1000), 0, 14 * Cost(100));
    }
}
