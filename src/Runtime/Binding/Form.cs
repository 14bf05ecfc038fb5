using UrlFramework.Binding;

namespace UrlFramework;

/// <summary>Input that may be wrong. As a parameter, it hands the errors to the action instead of answering 400.</summary>
/// <typeparam name="T">The class or record that the fields are bound to.</typeparam>
public sealed class Form<T>
{
    private readonly T? _value;
    private FormValues? _raw;

    /// <summary>Makes a blank form, for showing a page for the first time.</summary>
    public Form() => _raw = new FormValues();

    /// <summary>Makes a valid form that is filled in with a value, for an edit page or a unit test.</summary>
    /// <param name="value">The value.</param>
    public Form(T value)
    {
        ArgumentNullException.ThrowIfNull(value);
        _value = value;
        HasValue = true;
    }

    internal Form(object? value, FormErrors errors, FormValues raw)
    {
        HasValue = value is T;
        _value = HasValue ? (T)value! : default;
        Errors = errors;
        _raw = raw;
    }

    /// <summary>Whether there is a value and it has no errors.</summary>
    public bool IsValid => HasValue && Errors.Count == 0;

    /// <summary>The bound value. While <see cref="IsValid"/> is false, the members that failed hold their defaults.</summary>
    /// <exception cref="InvalidOperationException">The form is blank, or the type's constructor refused the input.</exception>
    public T Value => HasValue ? _value! : throw new InvalidOperationException("This form has no value. Check IsValid first, and show Raw in the page.");

    /// <summary>The messages of each field that failed. Those about the whole form are under the empty name.</summary>
    public FormErrors Errors { get; } = new();

    /// <summary>The text of each field as it was typed.</summary>
    public FormValues Raw => _raw ??= FormShapes.Fill(typeof(T), _value!);

    private bool HasValue { get; }
}
