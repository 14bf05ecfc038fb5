using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace UrlFramework.Binding;

/// <summary>
/// The fields of one form or query, decoded into one run of UTF-8. A <see cref="Field"/> is a chain of its entries, and taking a
/// name apart adds entries that point into the same bytes, so no string is made for a name or for a value that is not text.
/// </summary>
/// <param name="maxDepth">The most steps in a name.</param>
/// <param name="bytes">How many bytes to expect.</param>
/// <param name="fields">How many fields to expect.</param>
internal class FieldSet(int maxDepth, int bytes = 0, int fields = 0)
{
    private const int MaxKeptBytes = 8192;
    private const int MaxKeptEntries = 512;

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

    public int MaxDepth => maxDepth;

    public bool IsEmpty => _used == 1;

    public ref readonly Entry this[int index] => ref _entries[index];

    /// <summary>A field that has these texts and no name, such as a header.</summary>
    public static Field Of(ReadOnlySpan<string?> texts)
    {
        var set = new FieldSet(int.MaxValue, fields: texts.Length);
        foreach (var text in texts)
        {
            set.Add("", text ?? "", isDamaged: false);
        }

        return set.Root;
    }

    public ReadOnlySpan<byte> Bytes(int start, int end) => _bytes.AsSpan(start, end - start);

    public IFormFile File(int number) => _files![number - 1];

    /// <summary>Room for the name and then the value of the next field, which <see cref="Commit"/> adds.</summary>
    public Span<byte> Reserve(int length)
    {
        if (_bytes.Length - _length < length)
        {
            Array.Resize(ref _bytes, Math.Max(_length + length, 2 * _bytes.Length));
        }

        return _bytes.AsSpan(_length);
    }

    /// <summary>Adds the field that has been written into the reserved room.</summary>
    /// <param name="name">Its name, at the start of that room.</param>
    /// <param name="value">Its value, which follows the name.</param>
    /// <param name="kind">See <see cref="Entry.Kind"/>.</param>
    public void Commit(ReadOnlySpan<byte> name, ReadOnlySpan<byte> value, int kind)
    {
        if (name.Length > maxDepth && name.Count((byte)'.') + name.Count((byte)'[') >= maxDepth)
        {
            throw RefusedException.TooDeep(maxDepth);
        }

        if (kind == Entry.Text && value is not [> (byte)' ' and < 0x80, ..] && IsWhiteSpace(value))
        {
            kind = Entry.Blank;
        }

        var (start, nameEnd) = (_length, _length + name.Length);
        _length = nameEnd + value.Length;
        Append(ref name.EndsWith(PageNotes.Utf8Suffix) ? ref _notes : ref _root, start, nameEnd, _length, kind);
    }

    public void Add(string name, string text, bool isDamaged) => Add(name, text, isDamaged ? Entry.Damaged : Entry.Text);

    public void Add(IFormFile file)
    {
        _files ??= [];
        _files.Add(file);
        Add(file.Name, "", _files.Count);
    }

    /// <summary>Adds an entry to another chain, without the first bytes of what is left of its name.</summary>
    public void Append(ref FieldChain chain, int index, int skipped)
    {
        ref var entry = ref _entries[index];
        Append(ref chain, entry.Start + skipped, entry.NameEnd, entry.End, entry.Kind);
    }

    /// <summary>Chains the entries whose names start with a step, below that step. It gives the first of them, or zero.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)] // Inlined, its loop runs out of registers.
    public int Find(int first, FieldName step, bool skipsKeys)
    {
        FieldChain found = default;

        // Appending may replace the array of entries. Those that are walked here stay as they are in the old one.
        var (entries, bytes) = (_entries, _bytes);
        for (var index = first; index != 0; index = entries[index].Next)
        {
            ref var entry = ref entries[index];
            var mayMatch = entry.Start < entry.NameEnd && step.MayStartWith(bytes[entry.Start])
                && !(skipsKeys && bytes[entry.Start] == '[');
            if (mayMatch && step.LengthIn(Bytes(entry.Start, entry.NameEnd)) is > 0 and var length)
            {
                Append(ref found, entry.Start + length, entry.NameEnd, entry.End, entry.Kind);
            }
        }

        return found.First;
    }

    /// <summary>Empties it for another request; false if it holds too much memory to be kept.</summary>
    public bool TryClear()
    {
        (_length, _used, _root, _notes) = (0, 1, default, default);
        return _bytes.Length <= MaxKeptBytes && _entries.Length <= MaxKeptEntries;
    }

    private static bool IsWhiteSpace(ReadOnlySpan<byte> text)
    {
        while (Rune.DecodeFromUtf8(text, out var first, out var length) == OperationStatus.Done && Rune.IsWhiteSpace(first))
        {
            text = text[length..];
        }

        return text.IsEmpty;
    }

    private void Add(string name, string text, int kind)
    {
        var room = Reserve(Encoding.UTF8.GetByteCount(name) + Encoding.UTF8.GetByteCount(text));
        var nameLength = Encoding.UTF8.GetBytes(name, room);
        var valueLength = Encoding.UTF8.GetBytes(text, room[nameLength..]);
        Commit(room[..nameLength], room.Slice(nameLength, valueLength), kind);
    }

    private void Append(ref FieldChain chain, int start, int nameEnd, int end, int kind)
    {
        var index = _used++;
        if (index == _entries.Length)
        {
            Array.Resize(ref _entries, 2 * index);
        }

        _entries[index] = new Entry { Start = start, NameEnd = nameEnd, End = end, Kind = kind };
        if (chain.First == 0)
        {
            chain.First = index;
        }
        else
        {
            _entries[chain.Last].Next = index;
        }

        chain.Last = index;
    }

    internal struct Entry
    {
        public const int Text = 0;
        public const int Blank = -1;
        public const int Damaged = -2;

        /// <summary>Where the part of its name that has not been read starts.</summary>
        public int Start;
        public int NameEnd;
        public int End;
        public int Next;

        /// <summary>One of the constants, or the number of its file, from 1.</summary>
        public int Kind;
    }
}

/// <summary>The ends of a chain of entries. The default has none.</summary>
internal struct FieldChain
{
    public int First;
    public int Last;
}
