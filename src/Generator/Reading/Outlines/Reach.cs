namespace UrlFramework.Generators.Reading;

/// <summary>Gives the fingerprint of all that a reading can see of one compilation.</summary>
/// <remarks>
/// A declaration can reach a type of the project only by naming it, or by naming one that does. So a reading sees the
/// declarations of the names that it starts from, those of the names in them, and so on. Namespaces are not resolved: a name
/// stands for all that is declared by it.
/// </remarks>
internal sealed class Reach
{
    private readonly ILookup<string, TypeOutline> _types;
    private readonly ILookup<string, string> _otherNames;
    private readonly Dictionary<Mention, Stop> _stops = [];
    private readonly HashSet<Stop> _visited = [];
    private readonly Stack<Stop> _pending = new();
    private readonly Fingerprint _common;

    public Reach(ProjectOutline project)
    {
        _types = project.Types.ToLookup(static type => type.Key.Name);
        _otherNames = project.Files.SelectMany(static file => file.OtherNames).Distinct()
            .ToLookup(static other => other.Name, static other => other.Meaning);

        var heads = project.Files.Where(static file => file.HasGlobalHead).Select(static file => file.Head).ToList();
        var ofHeads = Walk(heads.SelectMany(static head => Mention.Of(head.Names, Depth.Named)));
        _common = heads.Aggregate(project.Settings.With(ofHeads), static (hash, head) => hash.With(head.Hash));
    }

    /// <summary>The fingerprint of what some names lead to, and of the settings, global usings and assembly attributes.</summary>
    public Fingerprint From(params IEnumerable<Mention> start)
    {
        lock (_stops)
        {
            return _common.With(Walk(start));
        }
    }

    private Fingerprint Walk(IEnumerable<Mention> start)
    {
        _visited.Clear();
        Visit(StopsOf(start));

        // A sum does not depend on the order of the visits.
        var sum = 0UL;
        while (_pending.Count > 0)
        {
            var stop = _pending.Pop();
            sum = unchecked(sum + stop.Hash.Value);
            Visit(stop.Next ??= StopsOf(stop.Mentions));
        }

        return new Fingerprint(sum);
    }

    private void Visit(List<Stop> stops)
    {
        foreach (var stop in stops)
        {
            if (_visited.Add(stop))
            {
                _pending.Push(stop);
            }
        }
    }

    private List<Stop> StopsOf(IEnumerable<Mention> mentions)
    {
        List<Stop> stops = [];
        foreach (var mention in mentions)
        {
            if (_types.Contains(mention.Name) || _otherNames.Contains(mention.Name))
            {
                stops.Add(StopOf(mention));
            }
        }

        return stops;
    }

    private Stop StopOf(Mention mention)
    {
        if (_stops.TryGetValue(mention, out var known))
        {
            return known;
        }

        var hash = Fingerprint.Empty.With(mention.Name).With((ulong)mention.Depth);
        foreach (var meaning in _otherNames[mention.Name])
        {
            hash = new Fingerprint(hash.Value ^ Fingerprint.Empty.With(meaning).Value);
        }

        // The order of a partial type's parts is the order of its members.
        List<Mention> mentions = [];
        foreach (var type in _types[mention.Name])
        {
            var sight = type.At(mention.Depth);
            hash = hash.With(sight.Hash);
            mentions.AddRange(sight.Mentions);
        }

        return _stops[mention] = new Stop(hash, mentions);
    }

    /// <summary>All that is declared by one name, seen at one depth.</summary>
    private sealed class Stop(Fingerprint hash, List<Mention> mentions)
    {
        public Fingerprint Hash => hash;

        public List<Mention> Mentions => mentions;

        public List<Stop>? Next { get; set; }
    }
}
