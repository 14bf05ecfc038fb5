using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>Which row each element of a form was made from. A set or a setter may sort the elements, or drop some.</summary>
/// <param name="isOn">Whether the input is a form. No other needs to know.</param>
internal struct RowTrace(bool isOn)
{
    public Dictionary<object, int>? Positions { get; private set; }

    public void Add(Variant element, int position)
    {
        if (isOn && !element.IsMissing && element.ToObject() is { } made)
        {
            Positions ??= new(ReferenceEqualityComparer.Instance);
            Positions[made] = position;
        }
    }
}
