namespace UrlFramework.Binding;

/// <summary>
/// The entries of a form or query whose names start with one path. <c>a.b</c> and <c>a[b]</c> are the same. The default is a field
/// that was not sent.
/// </summary>
internal readonly struct Field(FieldSet set, FieldChain chain)
{
    private readonly int _first = chain.First;

    public FieldSet Set { get; } = set;

    public bool IsSent => _first != 0;

    /// <summary>Its first entry, if it was sent.</summary>
    public FieldEntry First => new(Set, _first);

    /// <summary>Whether it has one entry, which is a value of its own.</summary>
    public bool IsSingle => IsSent && Set[_first].Next == 0 && First.IsOwn;

    public bool HasChildren => Any(static entry => !entry.IsOwn);

    /// <summary>Whether it has values of its own, be they texts or files.</summary>
    public bool HasValues => Any(static entry => entry.IsOwn);

    /// <summary>Whether it is text with nothing but white space.</summary>
    public bool IsBlank => IsSent && First.IsBlank && !Any(static entry => !entry.IsOwn || !entry.IsBlank);

    public Enumerator GetEnumerator() => new(Set, _first);

    public bool Any(Func<FieldEntry, bool> test)
    {
        foreach (var entry in this)
        {
            if (test(entry))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The same field with only some of its entries.</summary>
    public Field Where(Func<FieldEntry, bool> test)
    {
        FieldChain kept = default;
        foreach (var entry in this)
        {
            if (test(entry))
            {
                entry.AddTo(ref kept, 0);
            }
        }

        return new Field(Set, kept);
    }

    /// <summary>Its own texts.</summary>
    public List<string> Texts()
    {
        List<string> texts = new(1);
        foreach (var entry in this)
        {
            if (entry is { IsOwn: true, File: null })
            {
                texts.Add(entry.Text);
            }
        }

        return texts;
    }

    /// <summary>The field below it that a path leads to, in any spelling.</summary>
    /// <param name="path">The steps of the path.</param>
    /// <param name="skipsKeys">Whether a name that starts with a bracket is left to a dictionary, as in <c>[page]=1</c>.</param>
    public Field Find(FieldName[] path, bool skipsKeys = false)
    {
        var first = _first;
        for (var i = 0; i < path.Length && first != 0; i++)
        {
            first = Set.Find(first, path[i], skipsKeys && i == 0);
        }

        return new Field(Set, new FieldChain { First = first });
    }

    internal struct Enumerator(FieldSet set, int first)
    {
        private int _next = first;

        public FieldEntry Current { get; private set; }

        public bool MoveNext()
        {
            if (_next == 0)
            {
                return false;
            }

            Current = new FieldEntry(set, _next);
            _next = set[_next].Next;
            return true;
        }
    }
}
