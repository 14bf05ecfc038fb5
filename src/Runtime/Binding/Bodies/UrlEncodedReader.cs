using System.Text;
using System.Text.Unicode;

namespace UrlFramework.Binding;

/// <summary>
/// Reads a query or a URL-encoded form. The platform's readers keep bytes that are not UTF-8 as their escapes, and ignore a
/// declared charset within escapes, so <c>caf%E9</c> would be misread in silence. They also make a string of every name and value.
/// </summary>
internal static class UrlEncodedReader
{
    private const int ShortQuery = 256;

    public static Field ReadQuery(QueryString query, BindingLimits limits)
    {
        if (!query.HasValue)
        {
            return default;
        }

        var text = query.Value.AsSpan(1);
        Span<byte> room = stackalloc byte[ShortQuery];
        var bytes = Encoding.UTF8.TryGetBytes(text, room, out var length) ? room[..length] : Encoding.UTF8.GetBytes(text.ToArray());
        return Read(bytes, null, limits.MaxFields, limits, null).Root;
    }

    /// <summary>Reads the fields in the declared encoding, else in UTF-8.</summary>
    public static FieldSet Read(ReadOnlySpan<byte> bytes, Encoding? encoding, int maxFields, BindingLimits limits, FormRules? rules)
    {
        var fields = new FieldSet(bytes.Length, Math.Min(bytes.Count((byte)'&') + 1, maxFields), limits);
        var count = 0;
        while (!bytes.IsEmpty)
        {
            var end = bytes.IndexOf((byte)'&');
            var pair = end < 0 ? bytes : bytes[..end];
            bytes = end < 0 ? [] : bytes[(end + 1)..];
            count += pair.IsEmpty ? 0 : 1;
            if (count > maxFields)
            {
                throw new RefusedException($"There are more than {maxFields} fields, which is the limit.");
            }

            if (pair is [not (byte)'=', ..])
            {
                Add(fields, pair, encoding, rules);
            }
        }

        return fields;
    }

    private static void Add(FieldSet fields, ReadOnlySpan<byte> pair, Encoding? encoding, FormRules? rules)
    {
        var equals = pair.IndexOf((byte)'=');
        var room = fields.Reserve(pair.Length);
        var name = Unescape(equals < 0 ? pair : pair[..equals], room);
        var value = Unescape(equals < 0 ? [] : pair[(equals + 1)..], room[name.Length..]);
        if (encoding is not null)
        {
            AddDecoded(fields, name, value, encoding, rules);
            return;
        }

        // No text has more characters than bytes.
        if (rules is not null && (name.Length > rules.MaxKeyLength || value.Length > rules.MaxValueLength))
        {
            rules.CheckLengths(Encoding.UTF8.GetCharCount(name), Encoding.UTF8.GetCharCount(value));
        }

        var isValid = Ascii.IsValid(room[..(name.Length + value.Length)]) || (Utf8.IsValid(name) && Utf8.IsValid(value));
        fields.Commit(name.Length, value.Length, isDamaged: !isValid);
    }

    private static void AddDecoded(FieldSet fields, ReadOnlySpan<byte> name, ReadOnlySpan<byte> value, Encoding encoding, FormRules? rules)
    {
        var isDamaged = false;
        var (nameText, valueText) = (Decode(name, encoding, ref isDamaged), Decode(value, encoding, ref isDamaged));
        rules?.CheckLengths(nameText.Length, valueText.Length);
        fields.Add(nameText, valueText, isDamaged);
    }

    private static Span<byte> Unescape(ReadOnlySpan<byte> escaped, Span<byte> room)
    {
        var length = 0;
        for (var i = 0; i < escaped.Length; i++)
        {
            var next = escaped[i];
            if (next == '+')
            {
                next = (byte)' ';
            }
            else if (next == '%' && i + 2 < escaped.Length && IsHex(escaped[i + 1]) && IsHex(escaped[i + 2]))
            {
                next = (byte)((Hex(escaped[i + 1]) << 4) | Hex(escaped[i + 2]));
                i += 2;
            }

            room[length++] = next;
        }

        return room[..length];
    }

    private static bool IsHex(byte digit) => char.IsAsciiHexDigit((char)digit);

    public static int Hex(int digit) => digit <= '9' ? digit - '0' : (digit | 0x20) - 'a' + 10;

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
}
