using UrlFramework.Binding;
using UrlFramework.Infrastructure;

namespace UrlFramework.Forms;

/// <summary>Copies what a valid form was sent onto another value, keeping every object of that value that can be kept.</summary>
internal sealed class FormCopier(FormState form)
{
    /// <summary>What each object of the form's value has become. One that code made may be reached in several ways.</summary>
    private readonly Dictionary<object, object> _merged = new(ReferenceEqualityComparer.Instance);

    /// <summary>The target's objects that have been changed.</summary>
    private readonly HashSet<object> _changed = new(ReferenceEqualityComparer.Instance);

    public static void Apply(FormState form, object target)
    {
        var (copier, root) = (new FormCopier(form), form.Root);
        if (root.Shape is ModelShape model && !model.Type.IsValueType)
        {
            copier.MergeModel(root, model, form.Value!, target);
        }
        else if (copier.Merge(root, form.Value, target) != target)
        {
            throw new InvalidOperationException($"A {root.Shape.Type.Name} cannot be changed in place. Use the form's Value instead.");
        }
    }

    private static bool IsOff(Shape shape, object? value) => shape switch
    {
        Codec codec => codec.WhenAbsent?.Equals(value) == true,
        ListShape { Item: Codec } list => value is not null && !list.ElementsOf(value).Any(),
        _ => false,
    };

    private static bool AreSame(object? a, object? b) => a is byte[] left && b is byte[] right ? left.SequenceEqual(right) : Equals(a, b);

    /// <summary>What a place of the target is to hold: what it has, changed in place, or else the form's value.</summary>
    private object? Merge(FormNode node, object? value, object? current)
    {
        if (value is null || ReferenceEquals(value, current))
        {
            return value;
        }

        if (_merged.TryGetValue(value, out var merged))
        {
            return merged;
        }

        return node.Shape switch
        {
            ModelShape model when current is not null && CanMerge(model, value, current) => MergeModel(node, model, value, current),
            CollectionShape collection when current is not null => MergeRows(node, collection, value, current),
            ModelShape or CollectionShape => NewModels.ClearKeys(node, value),
            _ => AreSame(value, current) ? current : value,
        };
    }

    private static bool CanMerge(ModelShape model, object value, object current)
    {
        if (model.Type.IsValueType || model.Of(value) != model.Of(current))
        {
            return false;
        }

        return ModelKey.Of(model, value) is { } key
            ? key.Equals(ModelKey.Of(model, current))
            : model.Of(value) is { TakesFields: true } actual && actual.Is(ModelRules.Mutable);
    }

    private object MergeModel(FormNode node, ModelShape declared, object value, object target)
    {
        var model = declared.Of(value) is var actual && actual.Type.IsInstanceOfType(target) ? actual : declared;
        node = node.As(model, value);
        _merged[value] = target;

        // A row's reference back to its parent would otherwise reach the members that [Bind] leaves out.
        if (!_changed.Add(target))
        {
            return target;
        }

        for (var i = 0; i < model.Members.Length; i++)
        {
            var (member, child) = (model.Members[i], node.Child(model, i));
            if (!child.IsBound || !IsGiven(node, child, member, value))
            {
                continue;
            }

            var current = (member.Get ?? throw NewModels.CannotChange(model, member, "getter"))(target);
            if (member.Is(MemberRules.Key) && (ModelKey.IsGenerated(model) || ModelKey.IsSet(member, current)))
            {
                continue;
            }

            var next = Merge(child, member.Get(value), current);
            if (!ReferenceEquals(next, current) && !model.TrySet(target, member, next))
            {
                throw NewModels.CannotChange(model, member, "setter");
            }
        }

        return target;
    }

    // A browser sends nothing for a checkbox that is off, nor for a list with nothing chosen.
    private bool IsGiven(FormNode parent, FormNode child, Member member, object model) =>
        !form.IsPosted || child.Sent is not null || (parent.Sent is not SentJson && IsOff(member.Shape, member.Get?.Invoke(model)));

    private object MergeRows(FormNode node, CollectionShape shape, object value, object current)
    {
        var (incoming, existing) = (shape.ElementsOf(value).ToList(), shape.ElementsOf(current).ToList());
        Dictionary<object, object> byKey = [];
        foreach (var element in existing)
        {
            if (IdentityOf(shape, element) is { } identity)
            {
                byKey.TryAdd(identity, element.Value!);
            }
        }

        List<(object? Key, object? Value)> rows = [];
        foreach (var (element, row) in incoming.Zip(NewModels.RowsOf(node, incoming)))
        {
            var twin = IdentityOf(shape, element) is { } identity && byKey.Remove(identity, out var found) ? found : null;
            rows.Add((element.Key, Merge(row, element.Value, twin)));
        }

        var isUnchanged = rows.Count == existing.Count && rows.Zip(existing).All(static pair => IsSameRow(pair.First, pair.Second));
        return isUnchanged || shape.TryRefill(current, rows) ? current : shape.Make(rows);
    }

    private static bool IsSameRow((object? Key, object? Value) a, (object? Key, object? Value) b) =>
        Equals(a.Key, b.Key) && (ReferenceEquals(a.Value, b.Value) || (a.Value is ValueType or string && a.Value.Equals(b.Value)));

    private static object? IdentityOf(CollectionShape shape, (object? Key, object? Value) element)
    {
        if (element.Value is null)
        {
            return null;
        }

        return element.Key ?? (shape.Item is ModelShape model ? ModelKey.Of(model, element.Value) : null);
    }
}
