using UrlFramework.Binding;
using UrlFramework.Infrastructure;

namespace UrlFramework.Forms;

/// <summary>The values of the members that identify a stored model.</summary>
internal sealed class ModelKey(object?[] parts)
{
    private readonly object?[] _parts = parts;

    /// <summary>A model's key; null if its type has none that binds, or it has not been given one.</summary>
    public static ModelKey? Of(ModelShape shape, object model)
    {
        var members = MembersOf(shape);
        var parts = Array.ConvertAll(members, member => member.Get!(model));
        return members.Where((member, i) => IsSet(member, parts[i])).Any() ? new ModelKey(parts) : null;
    }

    /// <summary>Whether the store makes the keys of this type, as it does by convention for one whole number or GUID.</summary>
    public static bool IsGenerated(ModelShape shape) =>
        MembersOf(shape) is [{ Shape: Codec codec }] && (codec.IsInteger || codec.Type == typeof(Guid));

    public static bool IsSet(Member member, object? value) => value is not (null or "") && !value.Equals(member.Shape.Zero);

    public override bool Equals(object? obj) => obj is ModelKey other && _parts.SequenceEqual(other._parts);

    public override int GetHashCode() => _parts.Aggregate(0, HashCode.Combine);

    private static Member[] MembersOf(ModelShape shape) =>
        Array.FindAll(shape.Members, static member => member.Is(MemberRules.Key) && member is { IsBound: true, Get: not null });
}
