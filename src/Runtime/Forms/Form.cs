using UrlFramework.Forms;

namespace UrlFramework;

/// <summary>Input that may be wrong. As a parameter, it hands the errors to the action instead of answering 400.</summary>
/// <typeparam name="T">The class or record that the fields are bound to.</typeparam>
public sealed class Form<T> : IForm
{
    /// <summary>Makes a blank form, for showing a page for the first time.</summary>
    public Form() => State = new FormState(typeof(T), null);

    /// <summary>Makes a valid form that is filled in with a value, for an edit page or a unit test.</summary>
    /// <param name="value">The value. Its members are read when the page asks for them, so it may be part of any graph.</param>
    public Form(T value)
    {
        ArgumentNullException.ThrowIfNull(value);
        State = new FormState(typeof(T), value);
    }

    internal Form(FormState state) => State = state;

    /// <summary>Whether there is a value and it has no errors.</summary>
    public bool IsValid => State.Value is not null && !State.HasErrors;

    /// <summary>The bound value. While <see cref="IsValid"/> is false, the members that failed hold their defaults.</summary>
    /// <exception cref="InvalidOperationException">The form is blank, or the type's constructor refused the input.</exception>
    public T Value => State.Value is T value
        ? value
        : throw new InvalidOperationException("This form has no value. Check IsValid first, and show Raw in the page.");

    /// <summary>The messages of each field that failed. Those about the whole form are under the empty name.</summary>
    public FormErrors Errors => State.Errors;

    /// <summary>The text of each field as it was typed.</summary>
    public FormValues Raw => field ??= new FormValues(State);

    /// <summary>Goes before the id of each field, as in <c>other_title</c>, to keep two forms on a page apart. Names stay.</summary>
    public string? IdPrefix
    {
        get => State.IdPrefix;
        set => State.IdPrefix = value;
    }

    internal FormState State { get; }

    FormState IForm.State => State;

    /// <summary>
    /// Makes the visitor's changes in another value, such as an entity that a database context tracks. A member stays as it is if it
    /// had no enabled control, if its text was not changed, if it does not bind, or if it is a key.
    /// Nested models and collections are changed in place, rows by their keys.
    /// </summary>
    /// <param name="target">The value to change.</param>
    /// <exception cref="InvalidOperationException">The form is not valid, or a member that it changes has no public setter.</exception>
    /// <exception cref="BadHttpRequestException">A member's rules refuse what was sent together with what the page left out.</exception>
    public void ApplyTo(T target)
    {
        ArgumentNullException.ThrowIfNull(target);
        if (!IsValid)
        {
            throw new InvalidOperationException("This form is not valid, so it cannot be applied. Check IsValid first.");
        }

        FormMerger.Apply(State, target);
    }
}
