namespace Binding.Tests;

public record Sheet(List<Section> Sections);

public record Section(List<Row> Rows, bool Open);

public class SheetController : ActionController
{
    public string Index(Sheet sheet) =>
        string.Join('|', sheet.Sections.Select(section => string.Concat(section.Rows.Select(row => row.Sku))));

    public string Page(Form<Lists> form) => $"{form.Raw["rows[k1].quantity"]} {string.Join(',', form.Errors.Keys)}";
}

/// <summary>Rows that a page's script has added and removed.</summary>
public class RowTests(Server server) : IClassFixture<Server>
{
    [Theory]
    [InlineData("Sections[0].Rows.Index=k2&Sections[0].Rows[k1].Sku=b&Sections[0].Rows.Index=k1&Sections[0].Rows[k2].Sku=a", "ab")]
    [InlineData(
        "sections.index=y&sections[y].rows.index=1&sections[y].rows.index=0&sections[y].rows[0].sku=b&sections[y].rows[1].sku=a", "ab")]
    [InlineData("sections[index]=x&sections[index]=x&sections[index]=y&sections[y].rows[0].sku=a", "|a")]
    [InlineData("sections.Index=x&sections[0].rows[0].sku=b&sections[x].rows[0].sku=a", "a|b")]
    [InlineData("sections[0].rows[1766179200000].sku=c&sections[0].rows[20].sku=b&sections[0].rows[3].sku=a", "abc")]
    public async Task They_come_in_the_order_of_their_index_fields_or_numbers(string fields, string expected)
    {
        Assert.Equal(expected, (await server.FormAsync("/sheet/", fields)).Ok);
        Assert.Equal(expected, (await server.GetAsync("/sheet/?" + fields)).Ok);
        Assert.Equal(expected, (await server.PostAsync("/sheet/", Parts.OfFields(fields))).Ok);
    }

    [Fact]
    public async Task A_list_with_no_name_ignores_other_fields() => Assert.Equal(
        """[{"sku":"a","quantity":1}]""",
        (await server.FormAsync("/collection/rows/", "__RequestVerificationToken=t&Index=k1&[k1].Sku=a")).Ok);

    [Fact]
    public async Task A_key_that_no_index_field_names_is_refused() =>
        Assert.Equal("Sections", (await server.FormAsync("/sheet/", "sections.Index=x&sections[x].open=on&sections[y].open=on")).Refused);

    [Fact]
    public async Task Errors_and_texts_keep_the_keys() => Assert.Equal(
        "x Rows[k2].Sku,Rows[k1].Quantity",
        (await server.FormAsync("/sheet/page/", "rows[k1].sku=a&rows[k1].quantity=x&rows.Index=k2&rows.Index=k1")).Ok);
}
