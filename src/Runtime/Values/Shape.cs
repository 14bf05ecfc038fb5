using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using UrlFramework.Binding;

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

    /// <summary>The shape of a list's items or a dictionary's values; null for any other.</summary>
    internal virtual Shape? Element => null;

    internal bool IsNull(Field field) => field.IsNull && Type != typeof(JsonElement);

    /// <summary>Whether a field is empty text that stands for no value. In JSON it does so only for a simple type.</summary>
    internal bool IsBlank(Field field) => !KeepsBlank && field.IsBlank && (this is Codec || field is not JsonField);

    /// <summary>The value, or <see cref="BoundValues.Missing"/> after an error has been recorded.</summary>
    internal object? Bind(Field field, string path, BindState state)
    {
        if (field is JsonField json && state.HasConverter(Type))
        {
            return SerializerBridge.Read(json.Json, this, path, state);
        }

        var failures = state.Failures;
        var value = Read(field, path, state);
        if (value is IValidatableObject && this is not ModelShape)
        {
            ValidateOwn(value, path, state, failures);
        }

        return value;
    }

    /// <summary>What a required member holds when no field is sent: false, an empty list; or <see cref="BoundValues.Missing"/>.</summary>
    internal virtual object? WhenAbsent(string path, BindState state) => BoundValues.Missing;

    /// <summary>Checks a value that was not bound here: one that the serializer made, or a member's default.</summary>
    internal virtual void Validate(object value, string path, BindState state) => ValidateOwn(value, path, state, state.Failures);

    /// <summary>Whether the serializer may see a JSON member. Adds the shapes of what it may hold to <paramref name="inner"/>.</summary>
    internal virtual bool Admits(string name, List<Shape> inner)
    {
        inner.Add(Element ?? this);
        return true;
    }

    internal virtual void Write(object value, string path, QueryWriter query) => query.CannotCarry(path, "has no form as text");

    /// <summary>Lets a simple type or a collection check itself, unless something in it has failed.</summary>
    private protected void ValidateOwn(object value, string path, BindState state, int failures)
    {
        if (state.Failures == failures)
        {
            Validation.OfWhole(this, [], value, path, state);
        }
    }

    private protected abstract object? Read(Field field, string path, BindState state);
}
