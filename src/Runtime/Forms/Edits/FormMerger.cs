using UrlFramework.Binding;
using UrlFramework.Infrastructure;

namespace UrlFramework.Forms;

/// <summary>Makes the changes of a valid form in another value, keeping every object of that value that can be kept.</summary>
internal sealed partial class FormMerger(FormState form, object root)
{
    /// <summary>What each object of the form's value has become. In a form that code made, several paths may lead to one.</summary>
    private readonly Dictionary<object, object> _merged = new(ReferenceEqualityComparer.Instance);

    /// <summary>The target's objects that have been gone through.</summary>
    private readonly HashSet<object> _visited = new(ReferenceEqualityComparer.Instance);

    /// <summary>Counts the collections that have been changed in place.</summary>
    private int _refills;

    public static void Apply(FormState form, object target)
    {
        var (merger, root) = (new FormMerger(form, target), form.Root);
        if (root.Shape is ModelShape model && !model.Type.IsValueType)
        {
            merger.MergeModel(root, model, form.Value, target);
        }
        else if (root.Shape.Type.IsValueType || merger.Merge(root, form.Value, target) != target)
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

    /// <summary>Whether the visitor has blanked a field that its model cannot do without.</summary>
    private static bool ClearsRequired(FormNode node, object stored) => node.Children.Any(child =>
        child is { Sent: not null, Member.Get: { } get } && child.Shape switch
        {
            Codec codec => child.Traits.IsRequired && !new SimpleEdit(child, codec).IsUnchanged(get(stored)),
            ModelShape => !OptionalModels.IsOptional(child.Member) && get(stored) is { } own && ClearsRequired(child, own),
            _ => false,
        });

    /// <summary>What a place of the target is to hold. That is the current object itself if it is unchanged, or changed in place.</summary>
    /// <param name="node">The place.</param>
    /// <param name="value">What binding made for it; null too if binding made no model around it.</param>
    /// <param name="current">What the target has there.</param>
    private object? Merge(FormNode node, object? value, object? current)
    {
        if (value is not null && ReferenceEquals(value, current))
        {
            return current;
        }

        if (value is not null && _merged.TryGetValue(value, out var merged))
        {
            return merged;
        }

        return node.Shape switch
        {
            Codec codec => new SimpleEdit(node, codec).Merge(value, current),
            ModelShape model => MergeNested(node, model, value, current),
            CollectionShape collection => MergeCollection(node, collection, value, current),
            _ => value,
        };
    }

    private object? MergeNested(FormNode node, ModelShape model, object? value, object? current)
    {
        var fields = node.Sent as SentAsFields;
        if (current is null)
        {
            // A row is there because the visitor added it, however blank it is.
            var isUntouched = fields is not null && node.Key is null && OptionalModels.IsUntouched(model, fields.Field, node.Recorded);
            return value is null || isUntouched || IsOnlyShown(node) ? null : NewModels.ClearKeys(node, value);
        }

        if (value is not null)
        {
            return CanMerge(node, model, value, current) ? MergeModel(node, model, value, current) : NewModels.ClearKeys(node, value);
        }

        // Binding gives null for a model whose fields are all blank, but the stored one may have members that the page did not show.
        var stays = IsOnlyShown(node) || (fields is { Field.HasChildren: true } && !ClearsRequired(node, current));
        return stays ? MergeModel(node, model, null, current) : null;
    }

    private bool CanMerge(FormNode node, ModelShape model, object value, object current)
    {
        var isFields = node.Sent is SentAsFields || IsOnlyShown(node);
        if (!isFields && model.Of(value) != model.Of(current))
        {
            return false;
        }

        var hasKey = ModelKey.Given(node, value) is not null;
        if (hasKey && ModelKey.Differs(node, value, current))
        {
            return false;
        }

        // Remaking needs to know which members were given. That is known for fields, and for JSON that binding reads itself.
        var actual = model.Of(value);
        var canBeRemade = isFields || (form.IsPosted && !actual.Is(ModelRules.UsesSerializer | ModelRules.OnlyJson));
        return canBeRemade || (!model.Type.IsValueType && (hasKey || (actual.TakesFields && actual.Is(ModelRules.Mutable))));
    }

    private object MergeModel(FormNode node, ModelShape declared, object? value, object target)
    {
        var model = value is not null && declared.Of(value) is var actual && actual.Type.IsInstanceOfType(target) ? actual : declared;
        if (value is not null)
        {
            node = node.As(model, value);
            _merged[value] = target;
        }

        var change = new ModelChange(model, target, isRoot: target == root);

        // Each object is changed once. Otherwise a row's reference back to its parent would reach members that [Bind] leaves out.
        if (change.IsInPlace && !_visited.Add(target))
        {
            return target;
        }

        foreach (var child in node.Children.Where(child => child.IsBound && IsGiven(child, value)))
        {
            MergeMember(child, value, change);
        }

        return change.Finish();
    }

    private void MergeMember(FormNode node, object? owner, ModelChange change)
    {
        var member = node.Member!;
        var current = change.Read(member);
        if (member.Is(MemberRules.Key) && (ModelKey.IsGenerated(change.Shape) || ModelKey.IsSet(member, current)))
        {
            return;
        }

        var value = owner is not null ? member.Get!(owner) : node.Shape is Codec codec ? new SimpleEdit(node, codec).ReadSent() : null;
        var refills = _refills;
        var next = Merge(node, value, current);
        var isReplaced = !ReferenceEquals(next, current);

        // Binding has not validated a member of a model that it took for absent, nor the stored items that stay beside the sent ones.
        if ((isReplaced || refills != _refills) && (owner is null || node.Recorded is { CanBeEmptied: true }))
        {
            change.Validate(member, next, form.Context!);
        }

        if (isReplaced)
        {
            change.Set(member, next);
        }
    }

    /// <summary>Whether the page had controls for a place, and the browser sent nothing for them.</summary>
    private static bool IsOnlyShown(FormNode node) => node is { Sent: null, Recorded: not null };

    /// <summary>Whether the form says anything about a member, if only by leaving out what the page offered.</summary>
    private bool IsGiven(FormNode child, object? model)
    {
        if (!form.IsPosted || child.Sent is not null)
        {
            return true;
        }

        if (child.Recorded is { } shown && child.Member!.Get is not null && (shown.CanBeEmptied || child.Shape is ModelShape))
        {
            return true;
        }

        // With no record, a checkbox that is off cannot be told from one that the page does not have.
        var isGuessed = form.Record is not { IsWhole: true } && child.Parent!.Sent is not SentAsJson;
        return isGuessed && model is not null && IsOff(child.Shape, child.Member!.Get?.Invoke(model));
    }
}
