using System.Collections;
using System.Diagnostics.CodeAnalysis;
using UrlFramework.Binding;
using UrlFramework.Forms;
using UrlFramework.Values;

namespace UrlFramework;

/// <summary>The text of each field as it was typed, by a path such as <c>Lines[0].UnitPrice</c> in any of its spellings.</summary>
public sealed class FormValues : IReadOnlyDictionary<string, string>
{
    // An object is listed once for each path that leads to it, and a graph may have more paths than could ever be listed.
    private const int MaxRepeats = 1_000;
    private const int MaxDepth = 128;

    private readonly FormState _form;

    internal FormValues(FormState form) => _form = form;

    /// <inheritdoc/>
    public int Count => Fields().Count();

    /// <inheritdoc/>
    public IEnumerable<string> Keys => Fields().Select(static node => node.Path);

    /// <inheritdoc/>
    public IEnumerable<string> Values => Fields().Select(TextOf);

    /// <summary>A field's text; empty if it was not sent. The texts of a repeated field are joined by commas.</summary>
    /// <param name="key">The field's path.</param>
    public string this[string key] => string.Join(',', GetAll(key));

    /// <summary>Each text of a repeated field, such as a group of checkboxes.</summary>
    /// <param name="field">The field's path.</param>
    public IReadOnlyList<string> GetAll(string field) => TextsOf(Find(field)) ?? [];

    /// <summary>Whether a checkbox was on.</summary>
    /// <param name="field">The field's path.</param>
    public bool IsChecked(string field) => GetAll(field).Any(static text => BooleanCodec.Read(text) == true);

    /// <inheritdoc/>
    public bool ContainsKey(string key) => TextsOf(Find(key)) is not null;

    /// <inheritdoc/>
    public bool TryGetValue(string key, [MaybeNullWhen(false)] out string value)
    {
        value = TextsOf(Find(key)) is { } texts ? string.Join(',', texts) : null;
        return value is not null;
    }

    /// <inheritdoc/>
    public IEnumerator<KeyValuePair<string, string>> GetEnumerator() =>
        Fields().Select(node => KeyValuePair.Create(node.Path, TextOf(node))).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static bool HoldsItself(FormNode node)
    {
        for (var outer = node.Parent; outer is not null; outer = outer.Parent)
        {
            if (ReferenceEquals(outer.Value, node.Value))
            {
                return true;
            }
        }

        return false;
    }

    private string TextOf(FormNode node) => string.Join(',', TextsOf(node)!);

    private IReadOnlyList<string>? TextsOf(FormNode? node)
    {
        var showsValue = node is { IsBound: true } && !_form.IsPosted && _form.Value is not null;
        return node?.Entered ?? (showsValue ? ValueTexts.Of(node!.Shape, node.Member, node.Value) : null);
    }

    private FormNode? Find(string field)
    {
        if (_form.IsUntouched)
        {
            return null;
        }

        var node = _form.Root;
        if (_form.Spell(field) is not { } path)
        {
            return null;
        }

        for (var position = 0; node is not null && position < path.Length;)
        {
            node = ModelShape.Behind(node.Shape) is { } model
                ? node.Child(model.Next(path, ref position)!.Name)
                : node.FindRow(FieldPaths.Next(path, ref position));
        }

        return node;
    }

    /// <summary>The places that have text, in the order declared. A reference back to an outer object is not followed.</summary>
    private IEnumerable<FormNode> Fields()
    {
        HashSet<object> seen = new(ReferenceEqualityComparer.Instance);
        Stack<(FormNode Node, int Depth)> pending = new(_form.IsUntouched ? [] : [(_form.Root, 0)]);
        var repeats = 0;
        while (pending.TryPop(out var next))
        {
            var (node, depth) = next;
            var hasText = _form.IsPosted ? node.OwnEntered is not null : TextsOf(node) is not null;
            if (hasText)
            {
                yield return node;
            }

            var isRepeat = !_form.IsPosted && node.Shape is ModelShape && node.Value is { } model && !seen.Add(model);
            var hasContent = node.Parent is null || (_form.IsPosted ? node.Sent : node.Value) is not null;
            if (hasText || !hasContent || !node.IsBound || depth > MaxDepth || (isRepeat && (repeats >= MaxRepeats || HoldsItself(node))))
            {
                continue;
            }

            repeats += isRepeat ? 1 : 0;
            foreach (var below in node.Children.Concat(node.Rows).Reverse())
            {
                pending.Push((below, depth + 1));
            }
        }
    }
}
