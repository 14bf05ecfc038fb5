using System.ComponentModel;

namespace UrlFramework.Infrastructure;

/// <summary>The values that were bound for a model's members or an action's inputs, by position.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct BoundValues
{
    /// <summary>Stands for a value that was not sent or could not be read.</summary>
    internal static readonly object Missing = new();

    private readonly object?[] _values;

    internal BoundValues(object?[] values) => _values = values;

    /// <summary>Whether there is a value, so that the member's own default is not to be kept.</summary>
    public bool Has(int index) => IsValue(_values[index]);

    /// <summary>The value, or a fallback if there is none.</summary>
    public T Get<T>(int index, T fallback = default!) =>
        Has(index) ? (T)_values[index]! : fallback is null && _values[index] is Spare spare ? (T)spare.Value! : fallback;

    /// <summary>Replaces the items of a collection that has no setter, if there is a value.</summary>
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

    internal static bool IsValue(object? value) => value != Missing && value is not Spare;

    /// <summary>Stands for a value that was not sent, and gives one for a member whose own default is null.</summary>
    internal sealed record Spare(object? Value);
}
