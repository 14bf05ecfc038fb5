using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;

namespace UrlFramework.Binding;

/// <summary>
/// Reads a query or a URL-encoded form. The platform's readers keep bytes that are not UTF-8 as their escapes, and ignore a
/// declared charset within escapes, so <c>caf%E9</c> would be misread in silence. They also make a string of every name and value.
/// </summary>
internal static class UrlEncodedReader
{
    /// <summary>Reads a query into an empty set.</summary>
    public static Field ReadQuery(QueryString query, BindingLimits limits, FieldSet fields)
    {
        // Decoding only ever shortens a text, so the query is decoded where it lies.
        var text = query.HasValue ? query.Value.AsSpan(1) : [];
        var room = fields.Reserve(text.Length);
        var bytes = Encoding.UTF8.TryGetBytes(text, room, out var length) ? room[..length] : Encoding.UTF8.GetBytes(text.ToArray());
        Read(bytes, fields, limits.MaxFields, null, null);
        return fields.Root;
    }

    /// <summary>Reads a form in the declared encoding, else in UTF-8.</summary>
    public static FieldSet ReadForm(ReadOnlySpan<byte> bytes, Encoding? encoding, BindingLimits limits, FormRules rules)
    {
        var fields = new FieldSet(limits.MaxDepth, bytes.Length, Math.Min(bytes.Count((byte)'&') + 1, rules.MaxFields));
        Read(bytes, fields, rules.MaxFields, rules, encoding);
        return fields;
    }

    private static void Read(ReadOnlySpan<byte> bytes, FieldSet fields, int maxFields, FormRules? rules, Encoding? encoding)
    {
        var count = 0;
        while (!bytes.IsEmpty)
        {
            count += bytes[0] == '&' ? 0 : 1;
            if (count > maxFields)
            {
                throw RefusedException.TooManyFields(maxFields);
            }

            var room = fields.Reserve(bytes.Length);
            var pair = Unescape(bytes, room);
            bytes = bytes[pair.Read..];
            if (pair.NameLength == 0)
            {
                continue;
            }

            var name = room[..pair.NameLength];
            var value = room[pair.NameLength..pair.Length];
            if (encoding is not null)
            {
                AddDecoded(fields, name, value, encoding, rules!);
                continue;
            }

            rules?.CheckLengths(name, value);
            var isValid = pair.IsAscii || (Utf8.IsValid(name) && Utf8.IsValid(value));
            fields.Commit(name, value, isValid ? FieldSet.Entry.Text : FieldSet.Entry.Damaged);
        }
    }

    /// <summary>Decodes the first pair of a text into its name and, directly after that, its value.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)] // Inlined, its loop runs out of registers.
    private static Pair Unescape(ReadOnlySpan<byte> text, Span<byte> room)
    {
        var (read, length, nameLength, allBits) = (0, 0, -1, 0);
        while ((uint)read < (uint)text.Length)
        {
            int next = text[read++];

            // No letter has a meaning of its own, and all come after the equals sign.
            if (next <= '=')
            {
                if (next == '&')
                {
                    break;
                }

                if (next == '=' && nameLength < 0)
                {
                    nameLength = length;
                    continue;
                }

                if (next == '+')
                {
                    next = ' ';
                }
                else if (next == '%' && read + 1 < text.Length && IsHex(text[read]) && IsHex(text[read + 1]))
                {
                    next = (Hex(text[read]) << 4) | Hex(text[read + 1]);
                    read += 2;
                }
            }

            room[length++] = (byte)next;
            allBits |= next;
        }

        return new Pair(read, nameLength < 0 ? length : nameLength, length, IsAscii: allBits <= sbyte.MaxValue);
    }

    private static bool IsHex(byte digit) => char.IsAsciiHexDigit((char)digit);

    private static int Hex(int digit) => digit <= '9' ? digit - '0' : (digit | 0x20) - 'a' + 10;

    private static void AddDecoded(FieldSet fields, ReadOnlySpan<byte> name, ReadOnlySpan<byte> value, Encoding encoding, FormRules rules)
    {
        var isDamaged = false;
        var (nameText, valueText) = (Decode(name, encoding, ref isDamaged), Decode(value, encoding, ref isDamaged));
        rules.CheckLengths(nameText.Length, valueText.Length);
        fields.Add(nameText, valueText, isDamaged);
    }

    private static string Decode(ReadOnlySpan<byte> bytes, Encoding encoding, ref bool isDamaged)
    {
        try
        {
            return encoding.GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            isDamaged = true;
            return Encoding.UTF8.GetString(bytes);
        }
    }

    /// <summary>A decoded pair: how many bytes it took up, and how long its name and the whole are now.</summary>
    private readonly record struct Pair(int Read, int NameLength, int Length, bool IsAscii);
}
