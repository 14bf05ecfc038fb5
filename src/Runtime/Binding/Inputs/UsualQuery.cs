using UrlFramework.Infrastructure;
using UrlFramework.Shared;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>
/// Reads the query that a helper writes for simple parameters, without building its fields: each key once and as declared, with a
/// value in its usual form. It gives up on any other query, and <see cref="InputReader"/> then decides.
/// </summary>
internal sealed class UsualQuery
{
    private const int MaxValueLength = 128;

    private readonly Key[] _keys;

    private UsualQuery(Input[] inputs) => _keys = Array.ConvertAll(inputs, static input => new Key(input.Member));

    /// <summary>The reader for an action's inputs; null unless each is a simple query parameter with no rule to check.</summary>
    public static UsualQuery? For(Input[] inputs, BindingLimits limits)
    {
        var distinctKeys = inputs.Select(static input => input.Member.Key).Distinct(FieldNameComparer.Instance).Count();
        var isSimple = distinctKeys == inputs.Length && inputs.Length <= limits.MaxFields && Array.TrueForAll(inputs, IsSimple);
        return isSimple ? new UsualQuery(inputs) : null;
    }

    /// <summary>Fills the slots of the inputs. If it returns false, they may be partly filled.</summary>
    public bool TryRead(string? query, Slot[] slots)
    {
        Span<byte> room = stackalloc byte[MaxValueLength];
        var rest = string.IsNullOrEmpty(query) ? [] : query.AsSpan(1);
        for (var i = 0; i < _keys.Length; i++)
        {
            var key = _keys[i];
            if (!rest.StartsWith(key.Start))
            {
                if (!key.MayBeAbsent)
                {
                    return false;
                }

                continue;
            }

            rest = rest[key.Start.Length..];
            var length = TakeValue(ref rest, room);
            slots[i].Value = length > 0 ? key.Codec.ReadUsual(room[..length]) : Variant.Missing;
            if (slots[i].Value.IsMissing)
            {
                return false;
            }
        }

        return rest.IsEmpty;
    }

    private static bool IsSimple(Input input) =>
        input is { Source: InputSource.Query, IsForm: false, Member: { Shape: Codec { MayMindCase: false }, Checks: [] } }
        && input.Member.Key.All(static letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-');

    /// <summary>Decodes up to the next pair. The length is 0 for a value that is empty, long, not ASCII or starts with a space.</summary>
    private static int TakeValue(ref ReadOnlySpan<char> rest, scoped Span<byte> room)
    {
        var text = rest;
        var (read, length) = (0, 0);
        for (; read < text.Length && text[read] != '&'; read++)
        {
            int next = text[read];
            if (next == '+')
            {
                next = ' ';
            }
            else if (next == '%' && read + 2 < text.Length && char.IsAsciiHexDigit(text[read + 1]) && char.IsAsciiHexDigit(text[read + 2]))
            {
                next = (UrlEncodedReader.Hex(text[read + 1]) << 4) | UrlEncodedReader.Hex(text[read + 2]);
                read += 2;
            }

            if (next > sbyte.MaxValue || length == room.Length)
            {
                return 0;
            }

            room[length++] = (byte)next;
        }

        rest = text[Math.Min(read + 1, text.Length)..];
        return room[0] > ' ' ? length : 0;
    }

    private sealed class Key(Member member)
    {
        public string Start { get; } = member.Key + "=";

        public Codec Codec { get; } = (Codec)member.Shape;

        public bool MayBeAbsent { get; } = member.Is(MemberRules.HasDefault | MemberRules.Nullable) && !member.Is(MemberRules.MustBeSent);
    }
}
