using System.Diagnostics.CodeAnalysis;
using UrlFramework.Binding;
using UrlFramework.Forms;
using UrlFramework.Infrastructure;

namespace UrlFramework;

/// <summary>The fields of a model in a form. The generator gives it a property for each member that binds.</summary>
/// <remarks>
/// It has no property of its own and implements no collection, so that a member may have any name, also <c>Name</c> or <c>Count</c>.
/// It is not sealed because generated code uses it as a constraint.
/// </remarks>
/// <typeparam name="T">The model.</typeparam>
public class FormFields<T>
{
    internal FormFields(ShownField whole) => Whole = whole;

    internal ShownField Whole { get; }

    /// <summary>Gives the model as one field, for its name, label and own errors.</summary>
    /// <param name="fields">The model's fields.</param>
    [return: NotNullIfNotNull(nameof(fields))]
    public static implicit operator FormField?(FormFields<T>? fields) => fields?.Whole;

    /// <summary>The model as one field, for its name, label and own errors.</summary>
    public FormField ToFormField() => Whole;

    /// <summary>For a row of a list, the hidden field that keeps its key and its place, whatever the key is.</summary>
    /// <exception cref="InvalidOperationException">These fields are not those of a list's row.</exception>
    public FormField ToIndexField() => Whole.Parent?.Node.Shape is ListShape
        ? new IndexField(Whole)
        : throw new InvalidOperationException("Only a row of a list has an index.");

    /// <summary>
    /// Its fields in the order declared, with those of nested models and rows. A model within one of its own type is left out.
    /// </summary>
    public IEnumerable<FormField> AsEnumerable() => FieldsIn(Whole);

    /// <inheritdoc cref="AsEnumerable"/>
    public IEnumerator<FormField> GetEnumerator() => AsEnumerable().GetEnumerator();

    private static IEnumerable<FormField> FieldsIn(ShownField place) => place.Node.Shape switch
    {
        ModelShape model => Enumerable.Range(0, model.Members.Length)
            .Where(position => model.Members[position].IsBound && !LeadsBack(place, model.Members[position].Shape))
            .SelectMany(position => FieldsIn(place.Below(place.Node.Child(model, position)))),
        Codec or FileShape or ListShape { Item: Codec or FileShape } => [place],
        _ => place.Node.Rows.SelectMany(row => FieldsIn(place.Below(row))),
    };

    private static bool LeadsBack(ShownField? place, Shape shape)
    {
        while (shape.Element is { } element)
        {
            shape = element;
        }

        while (place is not null && place.Node.Shape.Type != shape.Type)
        {
            place = place.Parent;
        }

        return place is not null;
    }
}
