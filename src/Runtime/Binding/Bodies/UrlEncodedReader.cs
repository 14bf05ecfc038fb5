using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace UrlFramework.Binding;

/// <summary>
/// Reads a query or a URL-encoded form. The platform's readers keep bytes that are not UTF-8 as their escapes, and ignore a
/// declared charset within escapes, so <c>caf%E9</c> would be misread in silence.
/// </summary>
internal static class UrlEncodedReader
{
    public static FormField ReadQuery(QueryString query, BindingLimits limits) =>
        Read(query.HasValue ? Encoding.UTF8.GetBytes(query.Value!).AsSpan(1) : [], null, limits.MaxFields, limits, null);

    /// <summary>Reads the fields in the declared encoding, else in UTF-8, and notes them in <paramref name="pairs"/> as well.</summary>
    public static FormField Read(ReadOnlySpan<byte> bytes, Encoding? encoding, int maxFields, BindingLimits limits, List<KeyValuePair<string, string>>? pairs)
    {
        var form = new FormField();
        var count = 0;
        foreach (var range in bytes.Split((byte)'&'))
        {
            var pair = bytes[range];
            if (pair.IsEmpty)
            {
                continue;
            }

            if (++count > maxFields)
            {
                throw new RefusedException($"There are more than {maxFields} fields, which is the limit.");
            }

            var equals = pair.IndexOf((byte)'=');
            var damaged = false;
            if (Decode(equals < 0 ? pair : pair[..equals], encoding, ref damaged) is { Length: > 0 } name)
            {
                var value = equals < 0 ? "" : Decode(pair[(equals + 1)..], encoding, ref damaged);
                form.Add(name, damaged ? new DamagedText(value) : value, limits);
                pairs?.Add(new(name, value));
            }
        }

        return form;
    }

    private static string Decode(ReadOnlySpan<byte> escaped, Encoding? encoding, ref bool damaged)
    {
        if (!escaped.ContainsAny((byte)'%', (byte)'+'))
        {
            return ToText(escaped, encoding, ref damaged);
        }

        var rented = escaped.Length > 256 ? ArrayPool<byte>.Shared.Rent(escaped.Length) : null;
        var bytes = rented ?? stackalloc byte[256];
        var length = 0;
        for (var i = 0; i < escaped.Length; i++)
        {
            if (escaped[i] == '%' && i + 2 < escaped.Length && char.IsAsciiHexDigit((char)escaped[i + 1]) && char.IsAsciiHexDigit((char)escaped[i + 2]))
            {
                bytes[length++] = byte.Parse(escaped.Slice(i + 1, 2), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
                i += 2;
            }
            else
            {
                bytes[length++] = escaped[i] == '+' ? (byte)' ' : escaped[i];
            }
        }

        var text = ToText(bytes[..length], encoding, ref damaged);
        if (rented is not null)
        {
            ArrayPool<byte>.Shared.Return(rented);
        }

        return text;
    }

    private static string ToText(ReadOnlySpan<byte> bytes, Encoding? encoding, ref bool damaged)
    {
        if (encoding is null)
        {
            damaged |= !Utf8.IsValid(bytes);
            return Encoding.UTF8.GetString(bytes);
        }

        try
        {
            return encoding.GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            damaged = true;
            return Encoding.UTF8.GetString(bytes);
        }
    }
}
