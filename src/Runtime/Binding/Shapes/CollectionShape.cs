using System.Text.Json;
using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>What lists and dictionaries share: the rules for one of their elements.</summary>
internal abstract class CollectionShape(Shape item, bool nullableItems) : BoundShape
{
    /// <summary>Every error below a key repeats it.</summary>
    private const int MaxKeyLength = 2048;

    private readonly bool _areItemsObjects = item is not Codec && !item.Type.IsValueType;

    public Shape Item { get; } = item;

    public BoundShape ItemBinder { get; } = Of(item);

    public bool HasNullableItems { get; } = nullableItems;

    internal override Shape Element => Item;

    public abstract object Empty();

    /// <summary>The elements of a value, each with its key if it is a dictionary.</summary>
    public abstract IEnumerable<(object? Key, object? Value)> ElementsOf(object collection);

    /// <summary>Makes a collection of these elements.</summary>
    public abstract object Make(IEnumerable<(object? Key, object? Value)> elements);

    /// <summary>Gives a collection these elements in place of its own; false if it cannot be changed.</summary>
    public abstract bool TryRefill(object collection, List<(object? Key, object? Value)> elements);

    /// <summary>The text of a key in a path; null for a list, and for a key that has none.</summary>
    public virtual string? KeyText(object? key) => null;

    public override Variant WhenAbsent(BindState state) => Variant.OfObject(Empty());

    public override void Validate(object value, BindState state)
    {
        var (failures, frame) = (state.Failures, state.EnterRows());
        foreach (var (key, element) in ElementsOf(value).TakeWhile(_ => !state.IsFull))
        {
            MoveTo(frame, KeyText(key));
            if (element is null)
            {
                NoItem(state);
            }
            else
            {
                ItemBinder.Validate(element, state);
            }
        }

        state.Leave(frame);
        ValidateOwn(value, state, failures);
    }

    /// <summary>Goes on to the next row.</summary>
    protected static void MoveTo(Frame frame, string? key)
    {
        if (key?.Length > MaxKeyLength)
        {
            throw new RefusedException($"A key in a field's name is longer than {MaxKeyLength} characters, which is the limit.");
        }

        frame.Position++;
        frame.Key = key;
    }

    protected Variant BindItem(Field field, Frame frame, BindState state) =>
        IsNoItem(field, state) ? NoItem(state) : Traced(ItemBinder.Bind(field, state), frame, state);

    protected bool IsNoItem(Field field, BindState state) =>
        ItemBinder.IsBlank(field) || (HasNullableItems && state.TakesAsNull(Item, field));

    protected Variant BindItem(ref Utf8JsonReader reader, JsonPlan plan, Frame frame, BindState state)
    {
        if (state.IsFull)
        {
            reader.Skip();
            return Variant.Missing;
        }

        var isEmpty = reader.TokenType == JsonTokenType.Null || ItemBinder.IsBlank(ref reader);
        if (isEmpty && !plan.HandsOver(reader.TokenType, HasNullableItems))
        {
            return NoItem(state);
        }

        var item = ItemBinder.Bind(ref reader, plan, state);
        return item.IsNull ? NoItem(state) : Traced(item, frame, state);
    }

    /// <summary>Ends a collection that has been read.</summary>
    protected Variant Finish(object collection, Frame frame, BindState state, int failures)
    {
        state.Leave(frame);
        ValidateOwn(collection, state, failures);
        return Variant.OfObject(collection);
    }

    private Variant Traced(Variant element, Frame frame, BindState state)
    {
        if (_areItemsObjects)
        {
            state.Rows.Add(element, frame.Position);
        }

        return element;
    }

    private Variant NoItem(BindState state) => HasNullableItems ? Variant.Null : state.Fail("must not have an empty item");
}
