using UrlFramework.Binding;
using UrlFramework.Infrastructure;

namespace UrlFramework.Forms;

/// <summary>Prepares the models that a form adds to an entity. A key that the client gave one would claim another's row.</summary>
internal static class NewModels
{
    /// <summary>Clears the generated keys that were sent, at any depth, and returns the value.</summary>
    public static object ClearKeys(FormNode node, object value)
    {
        if (node.Sent is null)
        {
            return value;
        }

        if (node.Shape is CollectionShape { Item: not Codec } collection)
        {
            var elements = collection.ElementsOf(value).ToList();
            foreach (var (element, row) in elements.Zip(RowsOf(node, elements)).Where(static pair => pair.First.Value is not null))
            {
                ClearKeys(row, element.Value!);
            }
        }
        else if (node.Shape is ModelShape declared)
        {
            var model = declared.Of(value);
            foreach (var child in node.As(model, value).Children.Where(static child => child.Sent is not null))
            {
                ClearMember(child, model, value);
            }
        }

        return value;
    }

    /// <summary>The place of each element of a collection, which a set or a setter may have sorted or thinned out.</summary>
    public static IEnumerable<FormNode> RowsOf(FormNode node, List<(object? Key, object? Value)> elements)
    {
        var count = elements.Count;
        var rows = elements.ConvertAll(element => node.Form.PositionOf(element.Value) is { } at ? node.Rows.ElementAtOrDefault(at) : null);
        if (count == 0 || rows.Exists(static row => row is not null))
        {
            return rows.Select(row => row ?? node.BlankRow(""));
        }

        // Elements that the serializer made, or that a setter copied, can be matched only by their order.
        if (node.Rows.Count == count)
        {
            return node.Rows;
        }

        return node.Shape.Element is ModelShape model && Array.Exists(model.Members, static member => member.Is(MemberRules.Key))
            ? throw new InvalidOperationException($"'{node.Path}' has other rows than were sent, so ApplyTo cannot match them.")
            : Enumerable.Repeat(node.BlankRow(""), count);
    }

    private static void ClearMember(FormNode node, ModelShape model, object owner)
    {
        var member = node.Member!;
        if (member.Get?.Invoke(owner) is not { } own)
        {
            return;
        }

        if (!member.Is(MemberRules.Key) || !ModelKey.IsGenerated(model) || model.Type.IsValueType)
        {
            ClearKeys(node, own);
            return;
        }

        var none = member.Is(MemberRules.Nullable) ? null : member.Shape.Zero;
        var isFromInitializer = node.Sent is SentAsFields { Field.IsBlank: true };
        if (!isFromInitializer && ModelKey.IsSet(member, own) && !model.TrySet(owner, member, none))
        {
            throw ModelChange.CannotChange(model, member, "setter");
        }
    }
}
