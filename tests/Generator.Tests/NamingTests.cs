using System.Globalization;
using UrlFramework.Generators.Routing;

namespace Generator.Tests;

public class NamingTests
{
    [Theory]
    [InlineData("HTTPResponseCode", "http_response_code", "http-response-code", "httpresponse_code")]
    [InlineData("IDManager", "id_manager", "id-manager", "idmanager")]
    [InlineData("Bar__DeleteAll", "bar__delete_all", "bar__delete-all", "bar__delete_all")]
    [InlineData("Top10Lists", "top10_lists", "top10-lists", "top10lists")]
    [InlineData("ÄndraVärde", "ändra_värde", "ändra-värde", "ändra_värde")]
    public void Each_style_spells_a_name_its_own_way(string name, string snake, string kebab, string legacy)
    {
        Assert.Equal(snake, Naming.Spell(name, NamingStyle.Snake));
        Assert.Equal(kebab, Naming.Spell(name, NamingStyle.Kebab));
        Assert.Equal(legacy, Naming.Spell(name, NamingStyle.Legacy));
    }

    [Fact]
    public async Task Urls_do_not_depend_on_the_culture_of_the_build()
    {
        CultureInfo.CurrentCulture = new CultureInfo("tr-TR");
        var built = await new TestProject("""
            [Area("izmir")]
            public class InvoiceItemController : ActionController
            {
                public string IssueIt(decimal rate = -1.5m) => Routes.Izmir.InvoiceItem.IssueIt(-2.5m);
            }
            """).BuildCleanAsync();
        await using var app = await built.ServeAsync();

        Assert.Equal("/izmir/invoice_item/issue_it/-2.5/", await app.TextAsync("/izmir/invoice_item/issue_it/"));
        Assert.Equal("tr-TR", CultureInfo.CurrentCulture.Name);
    }
}
