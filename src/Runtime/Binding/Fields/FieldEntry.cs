using System.Text;

namespace UrlFramework.Binding;

/// <summary>One name and value of a form or query, seen from the field that it is in.</summary>
internal readonly struct FieldEntry(FieldSet set, int index)
{
    /// <summary>What is left of its name below that field.</summary>
    public ReadOnlySpan<byte> Name => set.Name(index);

    /// <summary>Whether it is a value of that field itself, rather than of a member or a row.</summary>
    public bool IsOwn => Name is [] or [(byte)'[', (byte)']'];

    public ReadOnlySpan<byte> Value => set.Value(index);

    /// <summary>Its value, with U+FFFD for any bytes that could not be decoded.</summary>
    public string Text => Encoding.UTF8.GetString(Value);

    public bool IsDamaged => set.IsDamaged(index);

    public IFormFile? File => set.File(index);

    /// <summary>Whether it is text with nothing but white space.</summary>
    public bool IsBlank => Value is not [> (byte)' ' and < 0x80, ..] && File is null && !IsDamaged && string.IsNullOrWhiteSpace(Text);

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
