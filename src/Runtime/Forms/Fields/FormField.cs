using System.Diagnostics.CodeAnalysis;
using UrlFramework.Binding;
using UrlFramework.Forms;

namespace UrlFramework;

/// <summary>One field of a form: a simple member, a file, or a collection of simple values.</summary>
public abstract class FormField
{
    private string? _label;

    private protected FormField()
    {
    }

    /// <summary>The name to send it under: its path in camel case, such as <c>roles[0].actor</c>.</summary>
    public abstract string Name { get; }

    /// <summary>An id for its element, such as <c>roles_0_actor</c>, after its form's <see cref="Form{T}.IdPrefix"/>.</summary>
    public virtual string Id => field ??= ElementIds.Of(Place.Node.Form.IdPrefix, Name);

    /// <summary>Its <c>[Display(Name)]</c>, else its name as words; translated if the app has a localizer.</summary>
    public string Label => _label is null ? LabelIn(null) : FieldWording.In(null).Translate(_label);

    /// <summary>What was typed, else the value, else the member's default. Setting it changes what the page shows, not the value.</summary>
    /// <remarks>The texts of a collection are joined by commas.</remarks>
    [AllowNull]
    public abstract string Text { get; set; }

    /// <summary>Its value for reading, as plain text: in the current culture, by <c>[DisplayFormat]</c> and <c>[DataType]</c>.</summary>
    /// <remarks>An enum gives its display name, a <c>bool</c> Yes or No, and a password nothing.</remarks>
    public string Display => this is ShownField shown ? DisplayTexts.Of(shown) : Text;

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
    public bool IsRequired => Traits.IsRequired && !IsInOptionalModel;

    /// <summary>Each item of a collection or entry of a dictionary, as a field of its own. Any other field has none.</summary>
    public virtual IReadOnlyList<FormField> Items => [];

    /// <summary>The index or key of an item, as it was sent; null for any other field.</summary>
    public virtual string? Key => null;

    internal abstract FieldTraits Traits { get; }

    /// <summary>The place in the form that it shows.</summary>
    internal abstract ShownField Place { get; }

    /// <summary>Its <c>[Display(Prompt)]</c>, translated; null if it has none.</summary>
    internal string? Prompt => Place.Node.Member?.Prompt?.Invoke() is { } prompt ? FieldWording.In(null).Translate(prompt) : null;

    internal virtual bool IsInOptionalModel => false;

    /// <summary>Each text of a collection, or each flag that is set.</summary>
    internal abstract IReadOnlyList<string> Texts { get; }

    /// <summary>Whether its text was sent or set, and does not come from a value.</summary>
    internal abstract bool IsTyped { get; }

    /// <summary>Whether a page must send an empty field to say that nothing is chosen, because sending none gives a default.</summary>
    internal virtual bool NeedsEmptyField => false;

    /// <summary>The item or entry that has this index or key; an empty one if there is none.</summary>
    /// <param name="key">The index or key.</param>
    /// <exception cref="InvalidOperationException">The field is no collection or dictionary.</exception>
    public virtual FormField this[string key] => throw new InvalidOperationException($"The field '{Name}' has no items.");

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

    /// <summary>Its label in the words of the given app, or of the one that is serving.</summary>
    internal abstract string LabelIn(IServiceProvider? services);

    /// <summary>An enum's members in the order declared, with their labels; of flags, the single ones. Any other type has none.</summary>
    internal virtual IReadOnlyList<(string Value, string Label)> ChoicesIn(IServiceProvider? services) => [];

    /// <summary>
    /// Whether it has an option's value: as its own, or as one of its items or flags. Texts that mean the same are equal.
    /// </summary>
    internal virtual bool Holds(string option) => Texts.Contains(option);

    /// <summary>The value of an option, a radio button or a checkbox, as binding reads it.</summary>
    internal virtual string ChoiceText(object? value) => value?.ToString() ?? "";
}
