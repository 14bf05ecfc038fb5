namespace Views.Tests;

/// <summary>What a request for a page allocates. The bounds leave room for a debug build, in which each async method allocates.</summary>
public sealed class AllocationTests : IDisposable
{
    private readonly MemoryConnection _app =
        MemoryServer.Start(builder => builder.Services.AddUrlFramework(), app => app.MapUrlFramework());

    public void Dispose() => _app.Dispose();

    [Fact]
    public void A_page_of_rows_allocates_little_more_than_its_templates() =>
        Assert.InRange(Allocated("/film/rows/", "<td>11</td>"), 1, 2_600);

    [Fact]
    public void A_form_of_ten_fields_allocates_little_more_than_Razor_asks_for() =>
        Assert.InRange(Allocated("/film/edit/", "notes-errors"), 1, 16_500);

    // The least of many, so that one-time work and the JIT do not count.
    private long Allocated(string url, string expected)
    {
        var least = Enumerable.Range(0, 200).Min(_ =>
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            _app.Get(url);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        });
        Assert.Contains(expected, _app.Body, StringComparison.Ordinal);
        return least;
    }
}
