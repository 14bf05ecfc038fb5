using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>Undoes what a browser does to a field on its way from the page.</summary>
internal static class PageFields
{
    /// <summary>Binds a field that was sent and is not blank.</summary>
    public static Variant Bind(Member member, Field field, BindState state) => OptionalModels.IsOptional(member) && !state.IsAtRoot
        ? OptionalModels.Bind(member, field, state)
        : WithinLength(member, member.Binder.Bind(field, state));

    /// <summary>What a member that was not sent holds because the visitor emptied it; missing if it is merely absent.</summary>
    public static Variant Emptied(Member member, BindState state)
    {
        var isEmptied = state.Shown is { CanBeEmptied: true } && member.Shape is CollectionShape or Codec { WhenAbsent: not null };
        if (!isEmptied || member.Is(MemberRules.MustBeSent))
        {
            return Variant.Missing;
        }

        return member.Is(MemberRules.Nullable) ? Variant.Null : member.Binder.WhenAbsent(state);
    }

    /// <summary>A browser counts a line end as one character and sends it as two. Text that is too long only for that gets LF.</summary>
    private static Variant WithinLength(Member member, Variant value)
    {
        if (member.Checks.Length == 0 || member.Shape is not TextCodec || value.ToObject() is not string text || !text.Contains('\r'))
        {
            return value;
        }

        var limit = TraitsReader.OfMember(member).MaxLength;
        var shorter = text.Replace("\r\n", "\n", StringComparison.Ordinal);
        return text.Length > limit && shorter.Length <= limit ? Variant.OfObject(shorter) : value;
    }
}
