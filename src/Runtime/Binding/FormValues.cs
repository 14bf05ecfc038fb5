using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using UrlFramework.Binding;
using UrlFramework.Infrastructure;
using UrlFramework.Shared;
using UrlFramework.Values;

namespace UrlFramework;

/// <summary>The text of each field as it was typed, by a path such as <c>Lines[0].UnitPrice</c> in any of its spellings.</summary>
public sealed class FormValues : IReadOnlyDictionary<string, string>
{
    private readonly Dictionary<string, List<string>> _fields = new(FieldNameComparer.Instance);
    private readonly Shape? _shape;

    internal FormValues(Shape? shape = null) => _shape = shape;

    /// <inheritdoc/>
    public int Count => _fields.Count;

    /// <inheritdoc/>
    public IEnumerable<string> Keys => _fields.Keys;

    /// <inheritdoc/>
    public IEnumerable<string> Values => Keys.Select(key => this[key]);

    /// <summary>A field's text; empty if it was not sent. The texts of a repeated field are joined by commas.</summary>
    /// <param name="key">The field's path.</param>
    public string this[string key] => string.Join(',', GetAll(key));

    /// <summary>Each text of a repeated field, such as a group of checkboxes.</summary>
    /// <param name="field">The field's path.</param>
    public IReadOnlyList<string> GetAll(string field) => Find(field) ?? [];

    /// <summary>Whether a checkbox was on.</summary>
    /// <param name="field">The field's path.</param>
    public bool IsChecked(string field) => GetAll(field).Any(static text => BooleanCodec.Read(text) == true);

    /// <inheritdoc/>
    public bool ContainsKey(string key) => Find(key) is not null;

    /// <inheritdoc/>
    public bool TryGetValue(string key, [MaybeNullWhen(false)] out string value)
    {
        value = ContainsKey(key) ? this[key] : null;
        return value is not null;
    }

    /// <inheritdoc/>
    public IEnumerator<KeyValuePair<string, string>> GetEnumerator() => Keys.Select(key => KeyValuePair.Create(key, this[key])).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal void Add(string field, string text)
    {
        if (!_fields.TryGetValue(field, out var texts))
        {
            _fields[field] = texts = new(1);
        }

        texts.Add(text);
    }

    private List<string>? Find(string field)
    {
        if (_fields.TryGetValue(field, out var texts))
        {
            return texts;
        }

        var path = FieldPaths.Resolve(_shape, field).Path;
        if (_fields.TryGetValue(path, out texts))
        {
            return texts;
        }

        // A page may number the items of a list that was filled in, or sent, as a repeated field.
        return path is [.., ']'] && path.LastIndexOf('[') is >= 0 and var open
            && int.TryParse(path.AsSpan()[(open + 1)..^1], NumberStyles.None, CultureInfo.InvariantCulture, out var index)
            && _fields.TryGetValue(path[..open], out texts) && index < texts.Count
            ? [texts[index]]
            : null;
    }
}
