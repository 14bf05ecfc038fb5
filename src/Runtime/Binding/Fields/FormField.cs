using System.Globalization;
using UrlFramework.Infrastructure;
using UrlFramework.Shared;

namespace UrlFramework.Binding;

/// <summary>The fields of a form or query that start with one path. <c>a.b</c> and <c>a[b]</c> are the same.</summary>
internal sealed class FormField : Field
{
    private List<string>? _texts;
    private List<IFormFile>? _files;
    private List<Entry>? _below;
    private bool _isDamaged;

    public IReadOnlyList<IFormFile> Files => _files ?? [];

    public bool HasChildren => _below is not null;

    public override bool IsBlank => _below is null && _files is null && !_isDamaged && _texts is not null && _texts.TrueForAll(string.IsNullOrWhiteSpace);

    public override bool IsDamaged => _isDamaged;

    public static FormField Of(IEnumerable<string?> texts) => new() { _texts = [.. texts.OfType<string>()] };

    public static FormField Of(IEnumerable<IFormFile> files) => new() { _files = [.. files] };

    /// <summary>Adds a field to a whole form. Its value is a string, a file or a <see cref="DamagedText"/>.</summary>
    public void Add(string name, object value, BindingLimits limits)
    {
        if (name.Length > limits.MaxDepth && name.AsSpan().Count('.') + name.AsSpan().Count('[') >= limits.MaxDepth)
        {
            throw RefusedException.TooDeep(limits);
        }

        (_below ??= []).Add(new Entry(name, 0, value));
    }

    /// <summary>The field with a name in any spelling, which may itself be a path; null if there is none.</summary>
    public FormField? Find(string name)
    {
        var field = this;
        for (var at = 0; field is not null && at < name.Length && name.AsSpan(at) is not "[]";)
        {
            var step = FieldPaths.Next(name, ref at);
            FormField? found = null;
            foreach (var entry in field._below ?? [])
            {
                var position = entry.Position;
                if (FieldNameComparer.Instance.Equals(FieldPaths.Next(entry.Name, ref position), step))
                {
                    (found ??= new()).Take(entry with { Position = position });
                }
            }

            field = found;
        }

        return field;
    }

    public override IReadOnlyList<string>? Texts(Codec codec)
    {
        if (_below is not null || _files is not null)
        {
            return null;
        }

        // An empty hidden field beside a filled one says nothing.
        return _texts?.Count > 1 && !codec.KeepsBlank ? _texts.FindAll(static text => !string.IsNullOrWhiteSpace(text)) : _texts;
    }

    public override List<KeyValuePair<string, Field>>? Children()
    {
        if (_below is null)
        {
            return _texts is null && _files is null ? [] : null;
        }

        Dictionary<string, FormField> byName = new(Math.Min(_below.Count, 64), StringComparer.Ordinal);
        List<KeyValuePair<string, Field>> children = new(Math.Min(_below.Count, 64));
        foreach (var entry in _below)
        {
            var position = entry.Position;
            var name = FieldPaths.Next(entry.Name, ref position);
            if (!byName.TryGetValue(name, out var child))
            {
                byName[name] = child = new FormField();
                children.Add(new(name, child));
            }

            child.Take(entry with { Position = position });
        }

        return children;
    }

    public override List<KeyValuePair<int, Field>>? Items(BindingLimits limits)
    {
        if (_below is null)
        {
            return
            [
                .. (_texts ?? []).Select(text => new KeyValuePair<int, Field>(-1, new FormField { _texts = [text], _isDamaged = _isDamaged })),
                .. Files.Select(static file => new KeyValuePair<int, Field>(-1, new FormField { _files = [file] })),
            ];
        }

        if (_files is not null || _texts?.Exists(static text => text is not "") == true)
        {
            return null;
        }

        SortedDictionary<int, Field> items = [];
        foreach (var (name, child) in Children()!)
        {
            if (name.Length == 0 || name.AsSpan().ContainsAnyExceptInRange('0', '9'))
            {
                return null;
            }

            if (!int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var index) || index > limits.MaxIndex)
            {
                throw new RefusedException($"A field has an index above {limits.MaxIndex}, which is the limit.");
            }

            items[index] = items.TryGetValue(index, out var same) ? same.Merge(child) : child;
        }

        return [.. items];
    }

    public override Field Merge(Field other)
    {
        var field = (FormField)other;
        Append(ref _texts, field._texts);
        Append(ref _files, field._files);
        Append(ref _below, field._below);
        _isDamaged |= field._isDamaged;
        return this;
    }

    public override void Record(string path, FormValues? raw)
    {
        for (var i = 0; raw is not null && i < _texts?.Count; i++)
        {
            raw.Add(path, _texts[i]);
        }
    }

    private static void Append<T>(ref List<T>? list, List<T>? more)
    {
        if (more is not null)
        {
            (list ??= []).AddRange(more);
        }
    }

    private void Take(Entry entry)
    {
        if (entry.Name.AsSpan(entry.Position) is not ("" or "[]"))
        {
            (_below ??= []).Add(entry);
        }
        else if (entry.Value is IFormFile file)
        {
            (_files ??= []).Add(file);
        }
        else
        {
            _isDamaged |= entry.Value is DamagedText;
            (_texts ??= new(1)).Add(entry.Value as string ?? ((DamagedText)entry.Value).Text);
        }
    }

    /// <summary>A field, and how much of its name has been read.</summary>
    private readonly record struct Entry(string Name, int Position, object Value);
}
