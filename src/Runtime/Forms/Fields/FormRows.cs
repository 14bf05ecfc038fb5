using System.Collections;
using System.Diagnostics.CodeAnalysis;
using UrlFramework.Forms;

namespace UrlFramework;

/// <summary>The rows of a list or dictionary of models: those that were sent, with their own indexes or keys, else the value's.</summary>
/// <typeparam name="T">The model of a row.</typeparam>
[SuppressMessage("Naming", "CA1710", Justification = "It is named as a template's author thinks of it.")]
public sealed class FormRows<T> : IReadOnlyList<FormFields<T>>
{
    private readonly FormField _whole;

    internal FormRows(FormField whole) => _whole = whole;

    /// <inheritdoc/>
    public int Count => _whole.Node.Rows.Count;

    /// <summary>A row by its place, which after a gap is not the index in its name.</summary>
    /// <param name="index">The place, from 0.</param>
    public FormFields<T> this[int index] => FieldsOf(_whole.Node.Rows[index]);

    /// <summary>The row that has this index or key in its name; a blank one if there is none.</summary>
    /// <param name="key">The index or key.</param>
    public FormFields<T> this[string key] => FieldsOf(_whole.Node.Row(key));

    /// <summary>Gives the list as one field, for its name, label and own errors.</summary>
    /// <param name="rows">The rows.</param>
    [return: NotNullIfNotNull(nameof(rows))]
    public static implicit operator FormField?(FormRows<T>? rows) => rows?._whole;

    /// <summary>The list as one field, for its name, label and own errors.</summary>
    public FormField ToFormField() => _whole;

    /// <summary>A row that has only its defaults, for a script to copy.</summary>
    /// <param name="key">What stands for its index in names and ids, for the script to replace.</param>
    public FormFields<T> Blank(string key = "NEWROW")
    {
        ArgumentException.ThrowIfNullOrEmpty(key);
        return FieldsOf(_whole.Node.BlankRow(key));
    }

    /// <inheritdoc/>
    public IEnumerator<FormFields<T>> GetEnumerator() => _whole.Node.Rows.Select(FieldsOf).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static FormFields<T> FieldsOf(FormNode row) => new(new ShownField(row));
}
