using System.Collections;
using System.Diagnostics.CodeAnalysis;
using UrlFramework.Binding;
using UrlFramework.Shared;

namespace UrlFramework;

/// <summary>
/// The messages of each field that failed, by a path such as <c>Lines[0].UnitPrice</c> in any of its spellings. They are listed in the
/// order of the model's members, after those about the whole form.
/// </summary>
public sealed class FormErrors : IReadOnlyDictionary<string, IReadOnlyList<string>>
{
    private readonly OrderedDictionary<string, IReadOnlyList<string>> _fields = new(FieldNameComparer.Instance);

    internal FormErrors()
    {
    }

    /// <summary>The number of fields that failed.</summary>
    public int Count => _fields.Count;

    /// <inheritdoc/>
    public IEnumerable<string> Keys => InOrder().Select(static entry => entry.Key);

    /// <inheritdoc/>
    public IEnumerable<IReadOnlyList<string>> Values => InOrder().Select(static entry => entry.Value);

    /// <summary>The form that they belong to, which knows the spellings and the order of its fields.</summary>
    internal IErrorPaths? Form { get; set; }

    internal IEnumerable<KeyValuePair<string, IReadOnlyList<string>>> AsAdded => _fields;

    /// <summary>A field's messages; none if it did not fail.</summary>
    /// <param name="key">The field's path.</param>
    public IReadOnlyList<string> this[string key] => TryGetValue(key, out var messages) ? messages : [];

    /// <summary>Adds a message, which makes the form invalid.</summary>
    /// <param name="field">The field's path, or the empty string for the whole form.</param>
    /// <param name="message">What the user is told.</param>
    public void Add(string field, string message) => AddAt(Form?.Spell(field) ?? field, message);

    /// <inheritdoc/>
    public bool ContainsKey(string key) => TryGetValue(key, out _);

    /// <inheritdoc/>
    public bool TryGetValue(string key, [MaybeNullWhen(false)] out IReadOnlyList<string> value)
    {
        if (_fields.TryGetValue(key, out value) || Count == 0 || Form is null)
        {
            return value is not null;
        }

        if (Form.Spell(key) is { } path)
        {
            return _fields.TryGetValue(path, out value);
        }

        // A naming policy of the app's may spell a key as no request can.
        value = Form.NamingPolicy is null ? null : InOrder().FirstOrDefault(entry => entry.Key == key).Value;
        return value is not null;
    }

    /// <inheritdoc/>
    public IEnumerator<KeyValuePair<string, IReadOnlyList<string>>> GetEnumerator() => InOrder().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The messages of a path that is spelled as binding spells it.</summary>
    internal IReadOnlyList<string> At(string path) => _fields.GetValueOrDefault(path) ?? [];

    internal void AddAt(string path, string message)
    {
        if (!_fields.TryGetValue(path, out var messages))
        {
            _fields[path] = new List<string>(1) { message };
        }
        else if (messages[^1] != message)
        {
            // Each bad text of a repeated field gives the same message.
            ((List<string>)messages).Add(message);
        }
    }

    internal void KeepFirst(int paths)
    {
        while (_fields.Count > paths)
        {
            _fields.RemoveAt(_fields.Count - 1);
        }
    }

    internal void AddAll(IEnumerable<KeyValuePair<string, IReadOnlyList<string>>> others)
    {
        foreach (var (path, messages) in others)
        {
            foreach (var message in messages)
            {
                AddAt(path, message);
            }
        }
    }

    private IEnumerable<KeyValuePair<string, IReadOnlyList<string>>> InOrder() =>
        Count > 0 && Form?.Shape is { } shape ? ErrorOrder.Arrange(_fields, shape, "", Form.NamingPolicy) : _fields;
}
