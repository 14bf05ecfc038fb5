using System.Collections;
using System.Globalization;
using System.Text.Json;
using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>A collection, from a repeated field, indexed fields or a JSON array.</summary>
internal abstract class ListShape(Shape item, bool nullableItems) : CollectionShape(item, nullableItems)
{
    // One empty field is a list of one empty string, or else an empty list.
    internal override bool KeepsBlank => true;

    /// <summary>Starts a <c>List</c> of the items' own type.</summary>
    protected abstract object NewItems();

    protected abstract void Add(object items, Variant item);

    protected abstract object Create(object items);

    protected override Variant Read(Field field, BindState state)
    {
        if (!field.HasChildren)
        {
            return ReadRepeated(field, state);
        }

        var rows = FieldRows.InOrder(field, out var hasStrays);
        if (hasStrays || field.Any(static entry => entry.IsOwn && (entry.File is not null || !entry.Value.IsEmpty)))
        {
            return state.Fail("must either repeat its name or number its items, as in {1}[0]", state.IsFull ? null : state.Path());
        }

        CheckLimits(rows, state.Settings.Limits);
        var (failures, frame, items) = (state.Failures, state.EnterRows(), NewItems());
        for (var i = 0; i < rows.Count && !state.IsFull; i++)
        {
            MoveTo(frame, rows[i].Key);
            AddIfAny(items, rows[i].Field.IsSent ? BindItem(rows[i].Field, frame, state) : BindUnsent(state));
        }

        return Finish(Create(items), frame, state, failures);
    }

    protected override Variant Read(ref Utf8JsonReader reader, JsonPlan plan, BindState state)
    {
        if (reader.TokenType != JsonTokenType.StartArray)
        {
            return Refuse(ref reader, "must be a JSON array", state);
        }

        var (failures, frame, items) = (state.Failures, state.EnterRows(), NewItems());
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            frame.Position++;
            AddIfAny(items, BindItem(ref reader, plan.Item, frame, state));
        }

        return Finish(Create(items), frame, state, failures);
    }

    private static void CheckLimits(List<FieldRow> rows, BindingLimits limits)
    {
        if (rows.Count > limits.MaxRows)
        {
            throw new RefusedException($"A list has more than {limits.MaxRows} rows, which is the limit.");
        }

        if (limits.LimitsIndex && rows.Exists(row => FieldRows.IsNumber(row.Key) && IsAbove(row.Key, limits.MaxIndex)))
        {
            throw new RefusedException($"A field has an index above {limits.MaxIndex}, which is the limit.");
        }
    }

    private static bool IsAbove(string digits, int limit) =>
        !int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var index) || index > limit;

    private Variant ReadRepeated(Field field, BindState state)
    {
        var (failures, frame, items) = (state.Failures, state.EnterRows(), NewItems());
        var isAlone = field.Single is not null;
        foreach (var entry in field)
        {
            if (state.IsFull)
            {
                break;
            }

            // An empty hidden field, or a select left on its blank option, adds nothing to a repeated field.
            if (!entry.IsBlank || !IsNoItem(entry.Alone(), state))
            {
                AddIfAny(items, ItemBinder.Bind(entry.Alone(), state));
            }
            else if (HasNullableItems && !isAlone)
            {
                Add(items, Variant.Null);
            }
        }

        return Finish(Create(items), frame, state, failures);
    }

    // A row that only an Index field names is a model whose checkboxes are all off, or a checkbox that is off.
    private Variant BindUnsent(BindState state) => Item is ModelShape or CollectionShape ? ItemBinder.WhenAbsent(state) : Variant.Missing;

    private void AddIfAny(object items, Variant item)
    {
        if (!item.IsMissing)
        {
            Add(items, item);
        }
    }
}

/// <inheritdoc/>
internal sealed class ListShape<TItem, TList>(Shape item, bool nullableItems, Func<List<TItem>, TList> create)
    : ListShape(item, nullableItems)
{
    internal override Type Type => typeof(TList);

    internal override object? Zero => default(TList);

    public override object Empty() => create([])!;

    public override IEnumerable<(object? Key, object? Value)> ElementsOf(object collection)
    {
        // The default of a struct such as ImmutableArray throws when it is read.
        foreach (var element in collection.Equals(Zero) ? Array.Empty<object>() : (IEnumerable)collection)
        {
            yield return (null, element);
        }
    }

    public override object Make(IEnumerable<(object? Key, object? Value)> elements) => create(ItemsOf(elements))!;

    public override bool TryRefill(object collection, List<(object? Key, object? Value)> elements)
    {
        if (collection is not ICollection<TItem> { IsReadOnly: false } target)
        {
            return false;
        }

        target.Clear();
        ItemsOf(elements).ForEach(target.Add);
        return true;
    }

    protected override object NewItems() => new List<TItem>();

    protected override void Add(object items, Variant item) => ((List<TItem>)items).Add(item.As<TItem>());

    protected override object Create(object items) => create((List<TItem>)items)!;

    private static List<TItem> ItemsOf(IEnumerable<(object? Key, object? Value)> elements)
    {
        List<TItem> items = [];
        foreach (var element in elements)
        {
            items.Add((TItem)element.Value!);
        }

        return items;
    }
}
