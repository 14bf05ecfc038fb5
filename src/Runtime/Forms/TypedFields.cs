using System.ComponentModel;
using UrlFramework.Forms;

namespace UrlFramework.Infrastructure;

/// <summary>What the generated <c>Fields</c> properties call.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class TypedFields
{
    /// <summary>A whole form as one field.</summary>
    public static FormField Of<T>(Form<T> form, Shape shape)
    {
        ArgumentNullException.ThrowIfNull(form);
        return new ShownField(form.State.RootAs(shape));
    }

    /// <summary>The field of a model's member, by its C# name.</summary>
    public static FormField Member<T>(FormFields<T> fields, string name)
    {
        ArgumentNullException.ThrowIfNull(fields);
        return new ShownField(fields.Node.Child(name));
    }

    /// <summary>A field that holds a model, as that model's fields.</summary>
    public static FormFields<T> Model<T>(FormField field) => new(field);

    /// <summary>A field that holds models, as their rows.</summary>
    public static FormRows<T> Rows<T>(FormField field) => new(field);
}
