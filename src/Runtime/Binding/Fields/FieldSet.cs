using System.Text;

namespace UrlFramework.Binding;

/// <summary>
/// The fields of one form or query, decoded into one run of UTF-8. A <see cref="Field"/> is a chain of its entries, and taking a
/// name apart adds entries that point into the same bytes, so no string is made for a name or for a value that is not text.
/// </summary>
internal sealed class FieldSet(int bytes, int fields, BindingLimits limits)
{
    private const int Text = 0;
    private const int Damaged = -1;

    private byte[] _bytes = new byte[bytes];
    private int _length;

    // Entry 0 stands for none. Most names have one step, and so are entered twice: as sent, and below their member.
    private Entry[] _entries = new Entry[(2 * fields) + 1];
    private int _used = 1;
    private FieldChain _root;
    private FieldChain _notes;
    private List<IFormFile>? _files;

    /// <summary>All the fields, as they were sent.</summary>
    public Field Root => new(this, _root);

    /// <summary>The <see cref="PageNotes"/>, which are no input and so are not among the fields.</summary>
    public Field Notes => new(this, _notes);

    public int Count { get; private set; }

    /// <summary>The JSON that the parts of a multipart form hold; null for any other form.</summary>
    public JsonParts? Parts { get; init; }

    /// <summary>A field that has these texts and no name, such as a header.</summary>
    public static Field Of(ReadOnlySpan<string?> texts, BindingLimits limits)
    {
        var set = new FieldSet(0, texts.Length, limits);
        foreach (var text in texts)
        {
            set.Add("", text ?? "", isDamaged: false);
        }

        return set.Root;
    }

    /// <summary>Room for the name and then the value of the next field, which <see cref="Commit(int, int, bool)"/> adds.</summary>
    public Span<byte> Reserve(int length)
    {
        if (_bytes.Length - _length < length)
        {
            Array.Resize(ref _bytes, Math.Max(_length + length, 2 * _bytes.Length));
        }

        return _bytes.AsSpan(_length);
    }

    public void Commit(int nameLength, int valueLength, bool isDamaged) => Commit(nameLength, valueLength, isDamaged ? Damaged : Text);

    public void Add(string name, string text, bool isDamaged) => Add(name, text, isDamaged ? Damaged : Text);

    public void Add(string name, IFormFile file)
    {
        _files ??= [];
        _files.Add(file);
        Add(name, "", _files.Count);
    }

    /// <summary>Adds an entry to a chain, without the first bytes of what is left of its name.</summary>
    public void Append(ref FieldChain chain, int entry, int skipped)
    {
        var copy = _entries[entry];
        copy.Start += skipped;
        copy.Next = 0;
        Append(ref chain, copy);
    }

    public int Next(int entry) => _entries[entry].Next;

    public ReadOnlySpan<byte> Name(int entry)
    {
        ref var own = ref _entries[entry];
        return _bytes.AsSpan(own.Start, own.NameEnd - own.Start);
    }

    public ReadOnlySpan<byte> Value(int entry)
    {
        ref var own = ref _entries[entry];
        return _bytes.AsSpan(own.NameEnd, own.End - own.NameEnd);
    }

    public bool IsDamaged(int entry) => _entries[entry].Kind == Damaged;

    public IFormFile? File(int entry) => _entries[entry].Kind is > 0 and var number ? _files![number - 1] : null;

    private void Add(string name, string text, int kind)
    {
        var room = Reserve(Encoding.UTF8.GetByteCount(name) + Encoding.UTF8.GetByteCount(text));
        var nameLength = Encoding.UTF8.GetBytes(name, room);
        Commit(nameLength, Encoding.UTF8.GetBytes(text, room[nameLength..]), kind);
    }

    private void Commit(int nameLength, int valueLength, int kind)
    {
        var name = _bytes.AsSpan(_length, nameLength);
        if (nameLength > limits.MaxDepth && name.Count((byte)'.') + name.Count((byte)'[') >= limits.MaxDepth)
        {
            throw RefusedException.TooDeep(limits.MaxDepth);
        }

        var entry = new Entry { Start = _length, NameEnd = _length + nameLength, End = _length + nameLength + valueLength, Kind = kind };
        Append(ref name.EndsWith(PageNotes.Utf8Suffix) ? ref _notes : ref _root, entry);
        _length = entry.End;
        Count++;
    }

    private void Append(ref FieldChain chain, Entry entry)
    {
        if (_used == _entries.Length)
        {
            Array.Resize(ref _entries, 2 * _used);
        }

        if (chain.First == 0)
        {
            chain.First = _used;
        }
        else
        {
            _entries[chain.Last].Next = _used;
        }

        chain.Last = _used;
        _entries[_used++] = entry;
    }

    private struct Entry
    {
        /// <summary>Where the part of its name that has not been read starts.</summary>
        public int Start;
        public int NameEnd;
        public int End;
        public int Next;

        /// <summary><see cref="Text"/>, <see cref="Damaged"/>, or the number of its file, from 1.</summary>
        public int Kind;
    }
}

/// <summary>The ends of a chain of entries. The default has none.</summary>
internal struct FieldChain
{
    public int First;
    public int Last;
}
