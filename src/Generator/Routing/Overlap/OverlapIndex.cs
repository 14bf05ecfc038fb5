namespace UrlFramework.Generators.Routing;

/// <summary>
/// Narrows down which routes could clash with one, so that finding all clashes stays close to linear. They must share its
/// bucket, and agree on the text at either end of each segment, as <c>a-{id}</c> and <c>b-{id}</c> do not.
/// </summary>
internal sealed class OverlapIndex
{
    // Below this, comparing every pair is cheaper than indexing.
    private const int SmallBucket = 8;

    private readonly IReadOnlyList<RouteModel> _routes;
    private readonly Bucket[] _buckets;

    public OverlapIndex(IReadOnlyList<RouteModel> routes)
    {
        _routes = routes;
        _buckets = new Bucket[routes.Count];
        foreach (var group in Enumerable.Range(0, routes.Count).GroupBy(i => RouteOverlap.Bucket(routes[i])))
        {
            List<int> members = [.. group];
            var bucket = new Bucket(members, members.Count <= SmallBucket ? [] : [.. Ends(members)]);
            members.ForEach(i => _buckets[i] = bucket);
        }
    }

    /// <summary>The positions of the other routes that could clash with the one at this position.</summary>
    public IEnumerable<int> Candidates(int position)
    {
        var bucket = _buckets[position];
        var fewest = bucket.Ends.Select(end => end.Agreeing(position)).Prepend([bucket.Members])
            .OrderBy(static lists => lists.Sum(static list => list.Count())).First();
        return fewest.SelectMany(static list => list).Where(other => other != position);
    }

    private static string Start(Segment segment) => segment.Parts is [{ IsParameter: false } first, ..] ? first.Text : "";

    // The text is reversed, so that suffixes can be compared as prefixes.
    private static string Finish(Segment segment) =>
        segment.Parts is [.., { IsParameter: false } last] ? new string([.. last.Text.Reverse()]) : "";

    private IEnumerable<End> Ends(List<int> members) => Enumerable.Range(0, _routes[members[0]].Segments.Count)
        .Where(at => _routes[members[0]].Segments[at].Literal is null)
        .SelectMany(at => new Func<Segment, string>[] { Start, Finish }.Select(end => new End(members, i => end(_routes[i].Segments[at]))));

    private sealed record Bucket(List<int> Members, End[] Ends);

    /// <summary>A bucket's routes by the literal text at one end of one segment.</summary>
    private sealed class End(List<int> members, Func<int, string> textOf)
    {
        private readonly ILookup<string, int> _equal = members.ToLookup(textOf, StringComparer.OrdinalIgnoreCase);

        private readonly ILookup<string, int> _longer = members
            .SelectMany(i => Beginnings(textOf(i)), static (i, text) => (Text: text, Position: i))
            .ToLookup(static entry => entry.Text, static entry => entry.Position, StringComparer.OrdinalIgnoreCase);

        /// <summary>The routes whose text starts with this one's, or that this one's starts with.</summary>
        public List<IEnumerable<int>> Agreeing(int position)
        {
            var text = textOf(position);
            return [_equal[text], _longer[text], .. Beginnings(text).Select(beginning => _equal[beginning])];
        }

        private static IEnumerable<string> Beginnings(string text) =>
            Enumerable.Range(0, text.Length).Select(length => text.Substring(0, length));
    }
}
