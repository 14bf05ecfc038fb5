using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>A dictionary, from fields such as <c>prices[tea]</c> or a JSON object. Keys keep their spelling.</summary>
internal sealed class MapShape<TKey, TValue>(Type type, Codec key, Shape item, bool nullableItems, Func<Dictionary<TKey, TValue>, object?> create) : Shape
    where TKey : notnull
{
    // Every path below a key repeats it, so a long key above many values would cost their product.
    private const int MaxPathLength = 2048;

    internal override Type Type => type;

    internal override Shape Element => item;

    internal override object? WhenAbsent(string path, BindState state) => create([]);

    internal override void Validate(object value, string path, BindState state)
    {
        foreach (var (name, element) in (IEnumerable<KeyValuePair<TKey, TValue>>)value)
        {
            var ownPath = At(path, key.FormatAny(name));
            if (element is not null)
            {
                item.Validate(element, ownPath, state);
            }
            else if (!nullableItems)
            {
                state.Fail(ownPath, "must not have an empty item");
            }
        }
    }

    internal override void Write(object value, string path, QueryWriter query)
    {
        foreach (var (name, element) in (IEnumerable<KeyValuePair<TKey, TValue>>)value)
        {
            if (key.FormatAny(name) is { Length: > 0 } text && !text.Contains(']') && element is not null)
            {
                item.Write(element, $"{path}[{text}]", query);
            }
            else
            {
                query.CannotCarry(path, "holds null, or a key that is empty or has a ']'");
            }
        }
    }

    private protected override object? Read(Field field, string path, BindState state)
    {
        if (field.Children() is not { } children)
        {
            return state.Fail(path, field is JsonField ? "must be a JSON object" : $"must be sent as fields such as {path}[key]");
        }

        var member = state.Current;
        Dictionary<TKey, TValue> map = [];
        foreach (var (name, child) in children)
        {
            var ownPath = At(path, name);
            state.Current = member;
            if (key.ParseField(name) is not TKey parsed)
            {
                state.Fail(ownPath, $"must have keys that are {key.Expected}");
            }
            else if (ListShape.BindItem(item, nullableItems, child, ownPath, state) is var value && value != BoundValues.Missing && !map.TryAdd(parsed, (TValue)value!))
            {
                state.Fail(ownPath, "has the same key twice");
            }
        }

        return create(map);
    }

    private static string At(string path, string? name) => path.Length + name?.Length > MaxPathLength
        ? throw new RefusedException($"A field's name is longer than {MaxPathLength} characters, which is the limit.")
        : $"{path}[{name}]";
}
