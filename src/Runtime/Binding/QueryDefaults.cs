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
        if (blank is null || !MayBeAbsent(member) || !TryRead(member, blank, out var unsent))
        {
            return false;
        }

        if (value is null || unsent is null)
        {
            return value == unsent;
        }

        return member.Shape switch
        {
            Codec codec => IsSame(codec, value, unsent) && IsFixed(member, codec, unsent),
            CollectionShape collection => !collection.ElementsOf(value).Any() && !collection.ElementsOf(unsent).Any(),
            ModelShape model => IsBlank(model, value) && IsBlank(model, unsent),
            _ => false,
        };
    }

    /// <summary>The members that a link can write.</summary>
    public static IEnumerable<Member> MembersOf(ModelShape shape) =>
        shape.Members.Where(static member => member is { IsBound: true, Get: not null });

    private static bool MayBeAbsent(Member member)
    {
        var isRequired = member.Checks is [{ IsRequired: true }, ..];
        return !member.Is(MemberRules.MustBeSent)
            && (member.Is(MemberRules.HasDefault | MemberRules.Nullable) || (member.Is(MemberRules.Settable) && !isRequired));
    }

    // A getter may count on members that a model made from no fields does not have.
    private static bool TryRead(Member member, object blank, out object? value)
    {
        try
        {
            value = member.Get!(blank);
            return true;
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            value = null;
            return false;
        }
    }

    // Equal values can differ in their text, as 1.0m and 1.00m do.
    private static bool IsSame(Codec codec, object value, object? other) =>
        value.Equals(other) && codec.FormatAny(value) == codec.FormatAny(other);

    // A default such as today's date may be another by the time that the link is followed.
    private static bool IsFixed(Member member, Codec codec, object unsent) =>
        unsent is ""
        || IsSame(codec, unsent, codec.Zero)
        || (member.Default is { } constant && IsSame(codec, unsent, codec.ParseAny(constant)));

    private static bool IsBlank(ModelShape shape, object model)
    {
        var blank = shape.Blank();
        return MembersOf(shape).All(member => Include(member, member.Get!(model), blank));
    }
}
