using System.Globalization;
using System.Text.Json;
using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>Reads one list or dictionary. Making it enters the collection's frame, and <see cref="Finish"/> leaves that.</summary>
internal readonly struct CollectionReader(CollectionShape shape, BindState state)
{
    /// <summary>Keys are limited because the path of every error below one repeats it.</summary>
    private const int MaxKeyLength = 2048;

    private readonly Frame _frame = state.EnterRows();
    private readonly object _draft = shape.NewDraft();

    public static Variant Read(CollectionShape shape, Field field, BindState state)
    {
        if (shape is MapShape)
        {
            return field.HasChildren
                ? new CollectionReader(shape, state).ReadRows(FieldRows.ByKey(field))
                : state.Fail("must be sent as fields such as {1}[key]", state.Path());
        }

        if (!field.HasChildren)
        {
            return new CollectionReader(shape, state).ReadRepeated(field);
        }

        var rows = FieldRows.InOrder(field, out var hasStrays);
        if (hasStrays || field.Any(static entry => entry.IsOwn && (entry.File is not null || !entry.Value.IsEmpty)))
        {
            return state.Fail("must either repeat its name or number its items, as in {1}[0]", state.Path());
        }

        CheckLimits(rows, state.Settings.Limits);
        return new CollectionReader(shape, state).ReadRows(rows);
    }

    public static Variant Read(CollectionShape shape, ref Utf8JsonReader reader, JsonPlan plan, BindState state)
    {
        if (shape is MapShape map)
        {
            return reader.TokenType == JsonTokenType.StartObject
                ? new CollectionReader(shape, state).ReadObject(map.Keys, ref reader, plan)
                : state.Fail(ref reader, "must be a JSON object");
        }

        return reader.TokenType == JsonTokenType.StartArray
            ? new CollectionReader(shape, state).ReadArray(ref reader, plan)
            : state.Fail(ref reader, "must be a JSON array");
    }

    /// <summary>Goes on to the next row.</summary>
    public static void MoveTo(Frame frame, string? key)
    {
        if (key?.Length > MaxKeyLength)
        {
            throw new RefusedException($"A key in a field's name is longer than {MaxKeyLength} characters, which is the limit.");
        }

        frame.Position++;
        frame.Key = key;
    }

    /// <summary>What becomes of an element that is null or blank.</summary>
    public static Variant NoItem(CollectionShape shape, BindState state) =>
        shape.HasNullableItems ? Variant.Null : state.Fail("must not have an empty item");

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

    private Variant ReadRepeated(Field field)
    {
        foreach (var entry in field)
        {
            if (state.IsFull)
            {
                break;
            }

            // An empty hidden field, or a select left on its blank option, adds nothing to a repeated field.
            if (!entry.IsBlank || !state.IsNoValueIfBlank(shape.Item, shape.HasNullableItems))
            {
                Add(null, ShapeReader.Read(shape.Item, entry.Alone(), state));
            }
            else if (shape.HasNullableItems && !field.IsSingle)
            {
                Add(null, Variant.Null);
            }
        }

        return Finish();
    }

    private Variant ReadRows(List<FieldRow> rows)
    {
        for (var i = 0; i < rows.Count && !state.IsFull; i++)
        {
            var (text, row) = rows[i];
            if (shape is not MapShape map)
            {
                MoveTo(_frame, text);
                Add(null, ReadItem(row));
            }
            else if (EnterKey(map.Keys, text, SimpleReader.Parse(map.Keys, text, state)) is { } key)
            {
                Add(key, ReadItem(row));
            }
        }

        return Finish();
    }

    private Variant ReadItem(Field row)
    {
        // A row that only an Index field names is a model whose checkboxes are all off, or a checkbox that is off.
        if (!row.IsSent)
        {
            return shape.Item is Codec ? Variant.Missing : ShapeReader.FromNothing(shape.Item, state);
        }

        if (row.IsBlank && state.IsNoValueIfBlank(shape.Item, shape.HasNullableItems))
        {
            return NoItem(shape, state);
        }

        var item = ShapeReader.Read(shape.Item, row, state);
        state.NoteRow(shape.Item, item);
        return item;
    }

    private Variant ReadArray(ref Utf8JsonReader reader, JsonPlan plan)
    {
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            _frame.Position++;
            Add(null, ReadItem(ref reader, plan.Item));
        }

        return Finish();
    }

    private Variant ReadObject(Codec keys, ref Utf8JsonReader reader, JsonPlan plan)
    {
        var keyPlan = state.Settings.JsonPlans.Of(keys);
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var text = state.IsFull ? null : reader.GetString();
            var key = text is null ? null : EnterKey(keys, text, ReadKey(reader, text, keyPlan));
            reader.Read();
            if (key is null)
            {
                reader.Skip();
            }
            else
            {
                Add(key, ReadItem(ref reader, plan.Item));
            }
        }

        return Finish();
    }

    private Variant ReadItem(ref Utf8JsonReader reader, JsonPlan plan)
    {
        if (state.IsFull)
        {
            reader.Skip();
            return Variant.Missing;
        }

        var item = plan.IsNoValue(ref reader, shape.HasNullableItems) ? Variant.Null : ShapeReader.Read(ref reader, plan, state);
        state.NoteRow(shape.Item, item);
        return item.IsNull ? NoItem(shape, state) : item;
    }

    private object? ReadKey(Utf8JsonReader reader, string text, JsonPlan plan)
    {
        try
        {
            if (plan.TryConvertKey(ref reader, out var converted))
            {
                return converted;
            }
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            state.CountException();
            return null;
        }

        return SimpleReader.Parse(plan.Codec!, text, state);
    }

    /// <summary>Goes on to a dictionary's next entry, and reports its text if that gave no key.</summary>
    private object? EnterKey(Codec keys, string text, object? key)
    {
        MoveTo(_frame, text);
        if (key is null)
        {
            state.Fail("must have keys that are {1}", state.Wording.Translate(keys.Expected));
        }

        return key;
    }

    private void Add(object? key, Variant value)
    {
        if (!value.IsMissing && !shape.TryAdd(_draft, key, value))
        {
            state.Fail("has the same key twice");
        }
    }

    private Variant Finish()
    {
        var collection = shape.Create(_draft);
        Validation.LeaveRows(shape, collection, _frame, state);
        return Variant.OfObject(collection);
    }
}
