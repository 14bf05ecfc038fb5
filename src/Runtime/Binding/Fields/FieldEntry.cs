using System.Text;

namespace UrlFramework.Binding;

/// <summary>One name and value of a form or query, seen from the field that it is in.</summary>
internal readonly struct FieldEntry(FieldSet set, int index)
{
    /// <summary>What is left of its name below that field.</summary>
    public ReadOnlySpan<byte> Name => set.Bytes(set[index].Start, set[index].NameEnd);

    /// <summary>Whether it is a value of that field itself, rather than of a member or a row.</summary>
    public bool IsOwn => set[index].Start == set[index].NameEnd || Name is [(byte)'[', (byte)']'];

    public ReadOnlySpan<byte> Value => set.Bytes(set[index].NameEnd, set[index].End);

    /// <summary>Its value, with U+FFFD for any bytes that could not be decoded.</summary>
    public string Text => Encoding.UTF8.GetString(Value);

    public bool IsDamaged => set[index].Kind == FieldSet.Entry.Damaged;

    public IFormFile? File => set[index].Kind is > 0 and var number ? set.File(number) : null;

    /// <summary>Whether it is text with nothing but white space.</summary>
    public bool IsBlank => set[index].Kind == FieldSet.Entry.Blank;

    /// <summary>Whether it is text that could be decoded, blank or not.</summary>
    public bool IsText => set[index].Kind is FieldSet.Entry.Text or FieldSet.Entry.Blank;

    /// <summary>Adds it to another field, below the first bytes of its name.</summary>
    public void AddTo(ref FieldChain chain, int skipped) => set.Append(ref chain, index, skipped);

    /// <summary>A field that has only this entry.</summary>
    public Field Alone()
    {
        FieldChain chain = default;
        AddTo(ref chain, 0);
        return new Field(set, chain);
    }
}
