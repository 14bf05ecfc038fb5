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
    private readonly FormField _whole;

    internal FormFields(FormField whole) => _whole = whole;

    internal FormNode Node => _whole.Node;

    /// <summary>Gives the model as one field, for its name, label and own errors.</summary>
    /// <param name="fields">The model's fields.</param>
    [return: NotNullIfNotNull(nameof(fields))]
    public static implicit operator FormField?(FormFields<T>? fields) => fields?._whole;

    /// <summary>The model as one field, for its name, label and own errors.</summary>
    public FormField ToFormField() => _whole;

    /// <summary>For a row of a list, the hidden field that keeps its key and its place, whatever the key is.</summary>
    /// <exception cref="InvalidOperationException">These fields are not those of a list's row.</exception>
    public FormField ToIndexField() => Node.Parent?.Shape is ListShape
        ? new IndexField(Node)
        : throw new InvalidOperationException("Only a row of a list has an index.");

    /// <summary>
    /// Its fields in the order declared, with those of nested models and rows. A model within one of its own type is left out.
    /// </summary>
    public IEnumerable<FormField> AsEnumerable() => FieldsIn(Node);

    /// <inheritdoc cref="AsEnumerable"/>
    public IEnumerator<FormField> GetEnumerator() => AsEnumerable().GetEnumerator();

    private static IEnumerable<FormField> FieldsIn(FormNode node) => node.Shape switch
    {
        ModelShape => node.Children.Where(child => child.Member!.IsBound && !LeadsBack(child.Shape, node)).SelectMany(FieldsIn),
        Codec or FileShape or ListShape { Item: Codec or FileShape } => [new ShownField(node)],
        _ => node.Rows.SelectMany(FieldsIn),
    };

    /// <summary>Whether a shape, or that of its innermost rows, has the type of a place or of any place around that.</summary>
    private static bool LeadsBack(Shape shape, FormNode? place) => shape.Element is { } element
        ? LeadsBack(element, place)
        : place is not null && (place.Shape.Type == shape.Type || LeadsBack(shape, place.Parent));
}
