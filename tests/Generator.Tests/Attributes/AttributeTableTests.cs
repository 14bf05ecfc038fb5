using Generator.Tests.Support;

namespace Generator.Tests.Attributes;

/// <summary>No attribute of the platform's is silently ignored. One that a new version adds fails here until it is listed.</summary>
public class AttributeTableTests
{
    [Fact]
    public async Task Each_attribute_in_each_place_works_or_is_metadata_or_is_diagnosed()
    {
        var diagnosed = await DiagnoseAsync(AttributeUse.All, asSubclass: false);

        var wrong = AttributeUse.All
            .Select(use => (Use: use, Listed: AttributeTable.Outcome(use), Found: diagnosed[use]))
            .Where(row => row.Found != (row.Listed is AttributeTable.Works or AttributeTable.Metadata ? "" : row.Listed))
            .Select(row => $"{row.Use.Name} on {row.Use.Place}: listed '{row.Listed}', found '{row.Found}'");
        Assert.True(!wrong.Any(), string.Join("\n", wrong));
    }

    [Fact]
    public void The_table_lists_nothing_else() => Assert.Equal(AttributeUse.All.Count, AttributeTable.Count);

    [Fact]
    public async Task A_subclass_is_diagnosed_wherever_its_base_is()
    {
        var uses = AttributeUse.All.Where(use => use.HasEmptySubclass).ToList();

        var diagnosed = await DiagnoseAsync(uses, asSubclass: true);

        Assert.DoesNotContain(uses, use => AttributeTable.Outcome(use) is ['U', 'F', ..] && diagnosed[use].Length == 0);
    }

    /// <summary>The ids that each use gets, from one compilation with a line for each.</summary>
    private static async Task<Dictionary<AttributeUse, string>> DiagnoseAsync(IReadOnlyList<AttributeUse> uses, bool asSubclass)
    {
        var source = string.Join("\n", uses.Select((use, number) => use.Source(number, asSubclass)));
        var built = await new TestProject(source, AttributeUse.Helper).BuildAsync();

        Assert.All(built.Diagnostics, diagnostic => Assert.StartsWith("UF", diagnostic.Id, StringComparison.Ordinal));
        var byLine = built.Diagnostics.ToLookup(diagnostic => diagnostic.Location.GetLineSpan().StartLinePosition.Line, found => found.Id);
        return uses.Index().ToDictionary(
            use => use.Item, use => string.Join("+", byLine[use.Index].Distinct().Order(StringComparer.Ordinal)));
    }
}
