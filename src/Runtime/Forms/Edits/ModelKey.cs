using UrlFramework.Binding;
using UrlFramework.Infrastructure;

namespace UrlFramework.Forms;

/// <summary>The values of the members that identify a stored model.</summary>
internal sealed class ModelKey(object?[] parts)
{
    private readonly object?[] _parts = parts;

    /// <summary>A value's key; null if it is no model, its type has no key that binds, or it has not been given one.</summary>
    public static ModelKey? Of(Shape shape, object? value)
    {
        var members = value is null ? [] : MembersOf(shape);
        var parts = Array.ConvertAll(members, member => member.Get!(value!));
        return members.Where((member, i) => IsSet(member, parts[i])).Any() ? new ModelKey(parts) : null;
    }

    /// <summary>The key that a form gives a model. One that only an initializer has made does not count.</summary>
    public static ModelKey? Given(FormNode node, object? value) => GivenMembers(node).Any() ? Of(node.Shape, value) : null;

    /// <summary>Whether a form gives a model any part of a key that a stored model does not have.</summary>
    public static bool Differs(FormNode node, object value, object stored) => GivenMembers(node).Any(member =>
    {
        var (given, own) = (member.Get!(value), member.Get(stored));
        return (IsSet(member, given) || IsSet(member, own)) && !Equals(given, own);
    });

    /// <summary>A value's key as text; null if it has none.</summary>
    public static string? TextOf(Shape shape, object? value)
    {
        var texts = Of(shape, value)?._parts
            .Zip(MembersOf(shape), static (part, member) => part is null ? "" : (member.Shape as Codec)?.FormatAny(part))
            .ToList();
        return texts is null || texts.Contains(null) ? null : string.Join(',', texts.Select(static text => Uri.EscapeDataString(text!)));
    }

    /// <summary>Whether the store makes the keys of this type, as it does by convention for one whole number or GUID.</summary>
    public static bool IsGenerated(Shape shape) =>
        MembersOf(shape) is [{ Shape: Codec codec }] && (codec.IsInteger || codec.Type == typeof(Guid));

    public static bool IsSet(Member member, object? value) => value is not (null or "") && !value.Equals(member.Shape.Zero);

    public override bool Equals(object? obj) => obj is ModelKey other && _parts.SequenceEqual(other._parts);

    public override int GetHashCode() => _parts.Aggregate(0, HashCode.Combine);

    private static IEnumerable<Member> GivenMembers(FormNode node)
    {
        // If code or the serializer made the model, nothing tells which members were sent, so all count.
        var isSerialized = node is { Sent: SentAsJson, Shape: ModelShape model } && model.Is(ModelRules.UsesSerializer);
        return MembersOf(node.Shape).Where(member => !node.Form.IsPosted || isSerialized || node.Child(member.Name).Sent is not null);
    }

    private static Member[] MembersOf(Shape shape) => (shape as ModelShape)?.Keys ?? [];
}
