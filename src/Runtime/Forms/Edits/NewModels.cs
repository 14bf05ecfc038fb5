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
            ClearKeys(node.As(model, value), model, value);
        }

        return value;
    }

    /// <summary>The place of each element of a collection, which a set or a setter may have sorted or thinned out.</summary>
    public static IEnumerable<FormNode> RowsOf(FormNode node, List<(object? Key, object? Value)> elements)
    {
        var (count, rows) = (elements.Count, elements.ConvertAll(element => node.RowOf(element.Value)));
        if (count == 0 || rows.Exists(static row => row is not null))
        {
            return rows.Select(row => row ?? node.BlankRow(""));
        }

        // Only their order tells where the serializer's elements came from, or a setter's copies.
        if (node.Rows.Count == count)
        {
            return node.Rows;
        }

        return node.Shape.Element is ModelShape model && Array.Exists(model.Members, static member => member.Is(MemberRules.Key))
            ? throw new InvalidOperationException($"'{node.Path}' has other rows than were sent, so ApplyTo cannot match them.")
            : Enumerable.Repeat(node.BlankRow(""), count);
    }

    public static InvalidOperationException CannotChange(ModelShape model, Member member, string accessor) =>
        new($"ApplyTo cannot copy '{model.Type.Name}.{member.Name}', which has no public {accessor}. Add one, or mark it [BindNever].");

    private static void ClearKeys(FormNode node, ModelShape model, object value)
    {
        for (var i = 0; i < model.Members.Length; i++)
        {
            var (member, child) = (model.Members[i], node.Child(model, i));
            if (child.Sent is null || member.Get?.Invoke(value) is not { } own)
            {
                continue;
            }

            if (!member.Is(MemberRules.Key) || !ModelKey.IsGenerated(model) || model.Type.IsValueType)
            {
                ClearKeys(child, own);
                continue;
            }

            var none = member.Is(MemberRules.Nullable) ? null : member.Shape.Zero;
            var isInitial = child.Sent is SentFields { Field.IsBlank: true };
            if (!isInitial && ModelKey.IsSet(member, own) && !model.TrySet(value, member, none))
            {
                throw CannotChange(model, member, "setter");
            }
        }
    }
}
