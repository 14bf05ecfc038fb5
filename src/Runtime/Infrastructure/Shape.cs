using System.ComponentModel;
using UrlFramework.Binding;
using UrlFramework.Urls;

namespace UrlFramework.Infrastructure;

/// <summary>How one type is bound, validated and written as fields. Forms, queries and JSON all go through it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Shape
{
    private protected Shape()
    {
    }

    internal abstract Type Type { get; }

    /// <summary>Whether empty text is a value of this type rather than the lack of one.</summary>
    internal virtual bool KeepsBlank => false;

    /// <summary>The value, or <see cref="BoundValues.Missing"/> after an error has been recorded.</summary>
    internal object? Bind(Field field, string path, BindState state) =>
        field is JsonField json && state.HasConverter(Type) ? json.Deserialize(this, path, state) : Read(field, path, state);

    /// <summary>What a required member holds when no field is sent: false, an empty list; or <see cref="BoundValues.Missing"/>.</summary>
    internal virtual object? WhenAbsent(string path, BindState state) => BoundValues.Missing;

    /// <summary>Checks a value that the serializer made.</summary>
    internal virtual void Validate(object value, string path, BindState state)
    {
    }

    /// <summary>The shape of what a JSON member or item holds; null if it must be kept from the serializer.</summary>
    internal virtual Shape? Child(string name) => this;

    internal virtual void Write(object value, string path, QueryWriter query) => query.CannotCarry(path, "has no form as text");

    private protected abstract object? Read(Field field, string path, BindState state);
}
