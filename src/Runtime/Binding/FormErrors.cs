using System.Collections;
using System.Diagnostics.CodeAnalysis;
using UrlFramework.Binding;
using UrlFramework.Infrastructure;
using UrlFramework.Shared;

namespace UrlFramework;

/// <summary>The messages of each field that failed, by a path such as <c>Lines[0].UnitPrice</c> in any of its spellings.</summary>
public sealed class FormErrors : IReadOnlyDictionary<string, IReadOnlyList<string>>
{
    private readonly OrderedDictionary<string, IReadOnlyList<string>> _fields = new(FieldNameComparer.Instance);
    private readonly Shape? _shape;

    internal FormErrors(Shape? shape = null) => _shape = shape;

    /// <summary>The number of fields that failed.</summary>
    public int Count => _fields.Count;

    /// <inheritdoc/>
    public IEnumerable<string> Keys => _fields.Keys;

    /// <inheritdoc/>
    public IEnumerable<IReadOnlyList<string>> Values => _fields.Values;

    /// <summary>A field's messages; none if it did not fail.</summary>
    /// <param name="key">The field's path.</param>
    public IReadOnlyList<string> this[string key] => TryGetValue(key, out var messages) ? messages : [];

    /// <summary>Adds a message, which makes the form invalid.</summary>
    /// <param name="field">The field's path, or the empty string for the whole form.</param>
    /// <param name="message">What the user is told.</param>
    public void Add(string field, string message) => AddAt(Spell(field), message);

    /// <inheritdoc/>
    public bool ContainsKey(string key) => TryGetValue(key, out _);

    /// <inheritdoc/>
    public bool TryGetValue(string key, [MaybeNullWhen(false)] out IReadOnlyList<string> value) =>
        _fields.TryGetValue(Count == 0 ? key : Spell(key), out value);

    /// <inheritdoc/>
    public IEnumerator<KeyValuePair<string, IReadOnlyList<string>>> GetEnumerator() => _fields.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal void AddAt(string path, string message)
    {
        if (!_fields.TryGetValue(path, out var messages))
        {
            _fields[path] = new List<string> { message };
        }
        else if (messages[^1] != message)
        {
            // Each bad text of a repeated field gives the same message.
            ((List<string>)messages).Add(message);
        }
    }

    private string Spell(string field) => FieldPaths.Resolve(_shape, field).Path;
}
