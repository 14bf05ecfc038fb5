using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>Tells which members of a model a query can leave out, because binding would give them the same values.</summary>
internal static class QueryDefaults
{
    /// <summary>Whether binding gives a member this value when it is not sent.</summary>
    /// <param name="member">The member.</param>
    /// <param name="value">Its value.</param>
    /// <param name="blank">Its model, as made from no fields; null if it cannot be.</param>
    public static bool Include(Member member, object? value, object? blank)
    {
        if (!MayBeAbsent(member) || !member.TryGetDefault(blank, out var unsent))
        {
            return false;
        }

        if (value is null || unsent is null)
        {
            return value == unsent;
        }

        return member.Shape switch
        {
            Codec codec => codec.AreIdentical(value, unsent) && IsFixed(member, codec, unsent),
            CollectionShape collection => !collection.ElementsOf(value).Any() && !collection.ElementsOf(unsent).Any(),
            ModelShape model => IsBlank(model, value) && IsBlank(model, unsent),
            _ => false,
        };
    }

    /// <summary>The members that a link can write.</summary>
    public static IEnumerable<Member> MembersOf(ModelShape shape) =>
        shape.Members.Where(static member => member is { IsBound: true, Get: not null });

    private static bool MayBeAbsent(Member member) =>
        !member.Is(MemberRules.MustBeSent) && (member.IsOptional || (member.Is(MemberRules.Settable) && !member.IsRequired));

    // A default such as today's date may be another by the time that the link is followed.
    private static bool IsFixed(Member member, Codec codec, object unsent) =>
        unsent is ""
        || codec.AreIdentical(unsent, codec.Zero)
        || (member.Default is { } constant && codec.AreIdentical(unsent, codec.ParseAny(constant)));

    private static bool IsBlank(ModelShape shape, object model)
    {
        var blank = shape.Blank();
        return MembersOf(shape).All(member => Include(member, member.Get!(model), blank));
    }
}
