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

    /// <summary>The key that a form gives a model. One that only an initializer has made does not count.</summary>
    public static ModelKey? Given(FormNode node, ModelShape shape, object value) =>
        GivenMembers(node, shape).Any() ? Of(shape, value) : null;

    /// <summary>Whether a form gives a model any part of a key that a stored model does not have.</summary>
    public static bool Differs(FormNode node, ModelShape shape, object value, object stored) => GivenMembers(node, shape).Any(member =>
    {
        var (given, own) = (member.Get!(value), member.Get(stored));
        return (IsSet(member, given) || IsSet(member, own)) && !Equals(given, own);
    });

    /// <summary>What finds an element among the stored ones in a later request: its key, or else its position.</summary>
    public static string IdentityOf(CollectionShape collection, (object? Key, object? Value) element, int position) =>
        collection.KeyText(element.Key) ?? TextOf(collection.Item, element.Value) ?? Position(position);

    /// <summary>The identity of a row that has no key. The text of a key never has this mark.</summary>
    public static string Position(int position) => FormattableString.Invariant($"#{position}");

    /// <summary>A model's key as text; null if it has none.</summary>
    public static string? TextOf(Shape shape, object? value)
    {
        if (shape is not ModelShape model || value is null || Of(model, value) is not { } key)
        {
            return null;
        }

        var texts = MembersOf(model)
            .Zip(key._parts, static (member, part) => part is null ? "" : (member.Shape as Codec)?.FormatAny(part))
            .ToList();
        return texts.Contains(null) ? null : string.Join(',', texts.Select(static text => Uri.EscapeDataString(text!)));
    }

    /// <summary>Whether the store makes the keys of this type, as it does by convention for one whole number or GUID.</summary>
    public static bool IsGenerated(ModelShape shape) =>
        MembersOf(shape) is [{ Shape: Codec codec }] && (codec.IsInteger || codec.Type == typeof(Guid));

    public static bool IsSet(Member member, object? value) => value is not (null or "") && !value.Equals(member.Shape.Zero);

    public override bool Equals(object? obj) => obj is ModelKey other && _parts.SequenceEqual(other._parts);

    public override int GetHashCode() => _parts.Aggregate(0, HashCode.Combine);

    // What a converter of the app's has made has no members that could be told as sent.
    private static IEnumerable<Member> GivenMembers(FormNode node, ModelShape shape) => MembersOf(shape).Where(member =>
        !node.Form.IsPosted || (node.Sent is SentJson && shape.Is(ModelRules.UsesSerializer)) || IsSent(node, shape, member));

    private static bool IsSent(FormNode node, ModelShape shape, Member member) =>
        node.Child(shape, Array.IndexOf(shape.Members, member)).Sent is not null;

    private static Member[] MembersOf(ModelShape shape) =>
        Array.FindAll(shape.Members, static member => member.Is(MemberRules.Key) && member is { IsBound: true, Get: not null });
}
