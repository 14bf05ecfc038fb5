using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>What a request holds under one name, in a form, a query or JSON. It is split up only as far as a shape asks.</summary>
internal abstract class Field
{
    public virtual bool IsNull => false;

    /// <summary>Whether it is text with nothing but white space.</summary>
    public abstract bool IsBlank { get; }

    /// <summary>Whether it has bytes that could not be decoded.</summary>
    public virtual bool IsDamaged => false;

    /// <summary>Its texts, or null if it is not a simple value.</summary>
    public abstract IReadOnlyList<string>? Texts(Codec codec);

    /// <summary>Its members by name, or null if it has none and is something else.</summary>
    public abstract List<KeyValuePair<string, Field>>? Children();

    /// <summary>Its items in order, with the index as sent or -1 for a repeated field; null if it is not a list.</summary>
    public abstract List<KeyValuePair<int, Field>>? Items(BindingLimits limits);

    /// <summary>Joins it with a field whose name is another spelling of its own.</summary>
    public abstract Field Merge(Field other);

    /// <summary>Notes its text as it was typed.</summary>
    public abstract void Record(string path, FormValues? raw);
}
