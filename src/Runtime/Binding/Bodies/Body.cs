using System.Buffers;

namespace UrlFramework.Binding;

/// <summary>A request's body as fields or as JSON. The default is no body. Dispose it once.</summary>
/// <param name="fields">The fields of a form.</param>
/// <param name="text">JSON, or the bytes of a form that is still to be parsed.</param>
/// <param name="rented">The pooled array that the text was read into.</param>
internal readonly struct Body(FieldSet? fields, ReadOnlyMemory<byte> text, byte[]? rented) : IDisposable
{
    public FieldSet? Fields { get; } = fields;

    public ReadOnlyMemory<byte> Text { get; } = text;

    public Body WithText(ReadOnlyMemory<byte> other) => new(null, other, rented);

    /// <summary>The bytes read so far and some more. It takes the place of this one, which must not be disposed.</summary>
    public Body Append(ReadOnlySequence<byte> more)
    {
        var length = Text.Length + (int)more.Length;
        var room = rented;
        if (room is null || room.Length < length)
        {
            // The pool's sizes double, so each byte is copied about twice.
            room = ArrayPool<byte>.Shared.Rent(length);
            Text.CopyTo(room);
            Dispose();
        }

        more.CopyTo(room.AsSpan(Text.Length));
        return new Body(null, room.AsMemory(0, length), room);
    }

    public void Dispose()
    {
        if (rented is not null)
        {
            ArrayPool<byte>.Shared.Return(rented);
        }
    }
}
