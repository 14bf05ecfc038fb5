using System.Text.Json;
using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>A dictionary, from fields such as <c>prices[tea]</c> or a JSON object. Keys keep their spelling.</summary>
internal abstract class MapShape(Codec keys, Shape item, bool nullableItems) : CollectionShape(item, nullableItems)
{
    private readonly SimpleShape _keys = new(keys);

    public override string? KeyText(object? key) => keys.FormatAny(key!);

    /// <summary>Starts a <c>Dictionary</c> of the keys' and values' own types.</summary>
    protected abstract object NewEntries();

    protected abstract bool TryAdd(object entries, object key, Variant value);

    protected abstract object Create(object entries);

    protected override Variant Read(Field field, BindState state)
    {
        if (!field.HasChildren)
        {
            return state.Fail("must be sent as fields such as {1}[key]", state.IsFull ? null : state.Path());
        }

        var (failures, frame, entries) = (state.Failures, state.EnterRows(), NewEntries());
        var rows = FieldRows.ByKey(field);
        for (var i = 0; i < rows.Count && !state.IsFull; i++)
        {
            if (CheckKey(frame, rows[i].Key, _keys.Parse(rows[i].Key, state), state) is { } key)
            {
                Add(entries, key, BindItem(rows[i].Field, frame, state), state);
            }
        }

        return Finish(Create(entries), frame, state, failures);
    }

    protected override Variant Read(ref Utf8JsonReader reader, JsonPlan plan, BindState state)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            return Refuse(ref reader, "must be a JSON object", state);
        }

        var (failures, frame, entries) = (state.Failures, state.EnterRows(), NewEntries());
        var keyPlan = state.Settings.JsonPlans.Of(keys);
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var key = state.IsFull ? null : ReadKey(reader, keyPlan, frame, state);
            reader.Read();
            if (key is null)
            {
                reader.Skip();
            }
            else
            {
                Add(entries, key, BindItem(ref reader, plan.Item, frame, state), state);
            }
        }

        return Finish(Create(entries), frame, state, failures);
    }

    private object? ReadKey(Utf8JsonReader reader, JsonPlan plan, Frame frame, BindState state)
    {
        var text = reader.GetString()!;
        var key = plan.TryConvertKey(ref reader, state, out var converted) ? converted : _keys.Parse(text, state);
        return CheckKey(frame, text, key, state);
    }

    private object? CheckKey(Frame frame, string text, object? key, BindState state)
    {
        MoveTo(frame, text);
        if (key is null)
        {
            state.Fail("must have keys that are {1}", state.Wording.Translate(keys.Expected));
        }

        return key;
    }

    private void Add(object entries, object key, Variant value, BindState state)
    {
        if (!value.IsMissing && !TryAdd(entries, key, value))
        {
            state.Fail("has the same key twice");
        }
    }
}

/// <inheritdoc/>
internal sealed class MapShape<TKey, TValue, TMap>(Codec keys, Shape item, bool nullableItems, Func<Dictionary<TKey, TValue>, TMap> create)
    : MapShape(keys, item, nullableItems)
    where TKey : notnull
{
    internal override Type Type => typeof(TMap);

    public override object Empty() => create([])!;

    public override IEnumerable<(object? Key, object? Value)> ElementsOf(object collection)
    {
        foreach (var (key, value) in (IEnumerable<KeyValuePair<TKey, TValue>>)collection)
        {
            yield return (key, value);
        }
    }

    public override object Make(IEnumerable<(object? Key, object? Value)> elements)
    {
        Dictionary<TKey, TValue> entries = [];
        Fill(entries, elements);
        return create(entries)!;
    }

    public override bool TryRefill(object collection, List<(object? Key, object? Value)> elements)
    {
        if (collection is not IDictionary<TKey, TValue> { IsReadOnly: false } target)
        {
            return false;
        }

        target.Clear();
        Fill(target, elements);
        return true;
    }

    protected override object NewEntries() => new Dictionary<TKey, TValue>();

    protected override bool TryAdd(object entries, object key, Variant value) =>
        ((Dictionary<TKey, TValue>)entries).TryAdd((TKey)key, value.As<TValue>());

    protected override object Create(object entries) => create((Dictionary<TKey, TValue>)entries)!;

    private static void Fill(IDictionary<TKey, TValue> target, IEnumerable<(object? Key, object? Value)> elements)
    {
        foreach (var (key, value) in elements)
        {
            target[(TKey)key!] = (TValue)value!;
        }
    }
}
