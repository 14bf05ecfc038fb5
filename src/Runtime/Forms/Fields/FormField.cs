using System.Diagnostics.CodeAnalysis;
using UrlFramework.Binding;
using UrlFramework.Forms;

namespace UrlFramework;

/// <summary>One field of a form: a simple member, a file, or a collection of simple values.</summary>
public abstract class FormField
{
    private string? _label;

    private protected FormField(FormNode node) => Node = node;

    /// <summary>The name to send it under: its path in camel case, such as <c>roles[0].actor</c>.</summary>
    public abstract string Name { get; }

    /// <summary>An id for its element, such as <c>roles_0_actor</c>, after its form's <see cref="Form{T}.IdPrefix"/>.</summary>
    public virtual string Id => field ??= ElementIds.Of(Node.Form.IdPrefix, Node.Name);

    /// <summary>Its <c>[Display(Name)]</c>, else its name as words; translated if the app has a localizer.</summary>
    public string Label => _label is null ? OwnLabel : FieldWording.Current.Translate(_label);

    /// <summary>What was typed, else the value, else the member's default. Setting it changes what the page shows, not the value.</summary>
    /// <remarks>The texts of a collection are joined by commas.</remarks>
    [AllowNull]
    public abstract string Text { get; set; }

    /// <summary>Its value for reading, as plain text: in the current culture, by <c>[DisplayFormat]</c> and <c>[DataType]</c>.</summary>
    /// <remarks>An enum gives its display name, a <c>bool</c> Yes or No, and a password nothing.</remarks>
    public string Display => DisplayTexts.Of(Node);

    /// <summary>The kind of element that suits it, for a partial that serves every field.</summary>
    public FieldControl Control => InputTypes.For(Traits) switch
    {
        InputTypes.Hidden => FieldControl.Hidden,
        InputTypes.File => FieldControl.File,
        InputTypes.TextArea => FieldControl.TextArea,
        InputTypes.Checkbox => Traits.IsNullable ? FieldControl.Select : FieldControl.Checkbox,
        _ => Traits.Kind == FieldKind.Enum ? FieldControl.Select : FieldControl.Input,
    };

    /// <summary>Its messages; none if it did not fail.</summary>
    public abstract IReadOnlyList<string> Errors { get; }

    /// <summary>Whether the form is refused if it is left empty. The fields of a nullable nested model may all be.</summary>
    public bool IsRequired => Traits.IsRequired && !Node.IsInOptionalModel;

    /// <summary>Each item of a collection or entry of a dictionary, as a field of its own. Any other field has none.</summary>
    public virtual IReadOnlyList<FormField> Items => [.. Node.Rows.Select(static row => new ShownField(row))];

    /// <summary>The index or key of an item, as it was sent; null for any other field.</summary>
    public virtual string? Key => Node.Key;

    /// <summary>The place in the form that it shows.</summary>
    internal FormNode Node { get; }

    internal FieldTraits Traits => Node.Traits;

    /// <summary>Whether it can hold several choices at once.</summary>
    internal bool HasMany => Traits.IsList || Traits.IsFlags;

    /// <summary>Its <c>[Display(Prompt)]</c>, translated; null if it has none.</summary>
    internal string? Prompt => Node.Member?.Prompt?.Invoke() is { } prompt ? FieldWording.Current.Translate(prompt) : null;

    private protected virtual string OwnLabel => Node.Member is { } member ? FieldWording.Current.Label(member) : "";

    /// <summary>The item or entry that has this index or key; an empty one if there is none.</summary>
    /// <param name="key">The index or key.</param>
    /// <exception cref="InvalidOperationException">The field is no collection or dictionary.</exception>
    public virtual FormField this[string key] => new ShownField(Node.Row(key));

    /// <summary>The same field under another label, for a partial that writes the label. The localizer translates it.</summary>
    /// <param name="label">The label, such as <c>Author</c> for <c>AuthorId</c>.</param>
    public FormField WithLabel(string label)
    {
        ArgumentNullException.ThrowIfNull(label);
        var copy = (FormField)MemberwiseClone();
        copy._label = label;
        return copy;
    }

    /// <summary>Gives <see cref="Text"/>.</summary>
    public override string ToString() => Text;

    /// <summary>The value of an option, a radio button or a checkbox, as binding reads it.</summary>
    internal string ChoiceText(object? value) =>
        Node.ValueCodec is { } codec ? ChoiceValues.Write(codec, Node.Member, value) : value?.ToString() ?? "";
}
