using System.Collections;
using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>A collection, from a repeated field, indexed fields or a JSON array.</summary>
internal sealed class ListShape(Type type, Shape item, bool nullableItems, Func<List<object?>, object?> create, object? zero) : Shape
{
    public Shape Item => item;

    internal override Type Type => type;

    internal override Shape Element => item;

    // One empty field is a list of one empty string, or else an empty list.
    internal override bool KeepsBlank => true;

    /// <summary>Binds an element of a list or a dictionary.</summary>
    public static object? BindItem(Shape shape, bool nullable, Field field, string path, BindState state)
    {
        field.Record(path, state.Raw);
        return shape.IsNull(field) || shape.IsBlank(field)
            ? nullable ? null : state.Fail(path, "must not have an empty item")
            : shape.Bind(field, path, state);
    }

    internal override object? WhenAbsent(string path, BindState state) => create([]);

    internal override void Validate(object value, string path, BindState state)
    {
        var (member, failures) = (state.Current, state.Failures);
        foreach (var (index, element) in ItemsOf(value))
        {
            state.Current = member;
            if (element is not null)
            {
                item.Validate(element, FieldPaths.At(path, index), state);
            }
            else if (!nullableItems)
            {
                state.Fail(FieldPaths.At(path, index), "must not have an empty item");
            }
        }

        ValidateOwn(value, path, state, failures);
    }

    internal override void Write(object value, string path, QueryWriter query)
    {
        foreach (var (index, element) in ItemsOf(value))
        {
            if (element is null)
            {
                query.CannotCarry(path, "holds null");
            }
            else
            {
                item.Write(element, item is Codec ? path : FieldPaths.At(path, index), query);
            }
        }
    }

    private protected override object? Read(Field field, string path, BindState state)
    {
        if (field.Items(state.Limits) is not { } items)
        {
            return state.Fail(path, field is JsonField ? "must be a JSON array" : $"must either repeat its name or number its items, as in {path}[0]");
        }

        var member = state.Current;
        List<object?> values = new(items.Count);
        foreach (var (index, element) in items)
        {
            state.Current = member;
            var value = index >= 0 ? BindItem(item, nullableItems, element, FieldPaths.At(path, index), state) : BindRepeated(element, items.Count, path, state);
            if (value != BoundValues.Missing)
            {
                values.Add(value);
            }
        }

        return create(values);
    }

    // An empty hidden field, or a select left on its blank option, adds nothing to a repeated field.
    private object? BindRepeated(Field element, int count, string path, BindState state) =>
        !element.IsBlank || item.KeepsBlank ? item.Bind(element, path, state) : nullableItems && count > 1 ? null : BoundValues.Missing;

    // The default of a struct such as ImmutableArray throws when it is read.
    private IEnumerable<(int Index, object? Item)> ItemsOf(object value) => value.Equals(zero) ? [] : ((IEnumerable)value).Cast<object?>().Index();
}
