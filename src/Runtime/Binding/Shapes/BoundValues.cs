using System.ComponentModel;
using System.Runtime.CompilerServices;
using UrlFramework.Binding;
using UrlFramework.Values;

namespace UrlFramework.Infrastructure;

/// <summary>The values that were bound for a model's members or an action's inputs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct BoundValues
{
    // Null for an action whose inputs all keep their defaults.
    private readonly MemberValues? _values;

    internal BoundValues(MemberValues values) => _values = values;

    /// <summary>Whether every member that binds has a value.</summary>
    public bool HasAll
    {
        get
        {
            for (var i = 0; i < _values!.Members.Length; i++)
            {
                if (!Has(i) && _values.Members[i].IsBound)
                {
                    return false;
                }
            }

            return true;
        }
    }

    /// <summary>Whether a member has a value, so that its own default is not to be kept.</summary>
    public bool Has(string name) => _values is not null && Has(_values.PositionOf(name));

    /// <summary>A member's value, or a fallback if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Value<T>(string name, T fallback = default!) => _values is null ? fallback : Get(_values.PositionOf(name), fallback);

    /// <summary>The value of a member that is a nullable struct, or a fallback if there is none.</summary>
    public T? NullableValue<T>(string name, T? fallback = null)
        where T : struct
    {
        var value = _values is null ? Variant.Missing : _values.Slots[_values.PositionOf(name)].Value;
        if (value.IsMissing)
        {
            return fallback;
        }

        return value.IsNull ? null : value.As<T>();
    }

    /// <summary>Replaces the items of a collection that has no setter, if there is a value.</summary>
    public void Fill<T>(string name, ICollection<T> collection) => Fill(_values!.PositionOf(name), collection);

    /// <summary>Whether the member at a position has a value.</summary>
    public bool Has(int index) => !_values!.Slots[index].Value.IsMissing;

    /// <summary>The value of the member at a position, or a fallback if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Get<T>(int index, T fallback = default!)
    {
        ref var value = ref _values!.Slots[index].Value;
        return value.IsMissing ? Instead(index, fallback) : value.As<T>();
    }

    /// <summary>Replaces the items of the collection at a position, if there is a value.</summary>
    public void Fill<T>(int index, ICollection<T> collection)
    {
        if (Has(index))
        {
            collection.Clear();
            foreach (var item in Get<IEnumerable<T>>(index))
            {
                collection.Add(item);
            }
        }
    }

    internal void Set(string name, object? value) => _values!.Slots[_values.PositionOf(name)].Value = Variant.OfObject(value);

    // The fallback of a property is what its constructor gave it. A collection that may not be null is made empty instead.
    private T Instead<T>(int index, T fallback)
    {
        var member = _values!.Members[index];
        var isNeverNull = member.Is(MemberRules.Settable) && !member.IsOptional;
        return fallback is null && isNeverNull && member.Shape is CollectionShape collection ? (T)collection.Empty() : fallback;
    }
}
