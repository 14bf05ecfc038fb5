using UrlFramework.Binding;

namespace UrlFramework.Templates;

/// <summary>The controls in a form's markup as a browser sees them, whether a helper wrote them or the template's author.</summary>
internal sealed class FormControls
{
    private readonly OrderedDictionary<(string Name, WrittenTag? Scope, string? Form), (WrittenTag First, List<string> Values)> _boxes = [];

    /// <summary>The names of the controls that are always sent, and each start of those that names a row.</summary>
    private readonly HashSet<string> _alwaysSent = new(StringComparer.OrdinalIgnoreCase);

    public FormControls(List<WrittenTag> tags, string html)
    {
        Stack<WrittenTag> scopes = [];
        for (var i = 0; i < tags.Count; i++)
        {
            var tag = tags[i];
            if (tag.Name is "fieldset" or "template")
            {
                scopes.Push(tag);
            }
            else if (tag.Name is "/fieldset" or "/template")
            {
                scopes.TryPop(out _);
            }
            else if (tag["name"] is { Length: > 0 } name && !tag.Has("disabled"))
            {
                if (Offered(tags, i, html) is { } values)
                {
                    AddBoxes((name, scopes.FirstOrDefault(), tag["form"]), tag, values);
                }
                else if (SendsAlways(tag) && scopes.All(static scope => scope.Name == "fieldset" && !scope.Has("disabled")))
                {
                    // The field that lists a row's key sends that row.
                    var isIndex = name == "Index" || name.EndsWith(".Index", StringComparison.Ordinal);
                    AddAlwaysSent(isIndex ? $"{name[..^"Index".Length].TrimEnd('.')}[{tag["value"]}]" : name);
                }
            }
        }
    }

    /// <summary>Whether an enabled control of this name, or within the row of this name, is sent whatever the visitor does.</summary>
    public bool IsAlwaysSent(string name) => _alwaysSent.Contains(name);

    /// <summary>
    /// Puts a note before each group of checkboxes and each multiple select. There it is disabled, removed and copied along with
    /// the fieldset or the row around it.
    /// </summary>
    public void NoteBoxes(MarkupEdits edits, PageOutput page)
    {
        foreach (var ((name, _, form), (first, values)) in _boxes)
        {
            edits.InsertBefore(first, FieldMarkup.Note(page, name, PageNotes.Write(PageNotes.Boxes, values), form));
        }
    }

    /// <summary>The values of a control that sends nothing when it is off; null for any other.</summary>
    private static IEnumerable<string>? Offered(List<WrittenTag> tags, int position, string html)
    {
        var tag = tags[position];
        if (tag.Name == "select" && tag.Has("multiple"))
        {
            return TagReader.Options(tags, position)
                .Where(static option => option.IsEnabled)
                .Select(option => TagReader.ValueOf(option.Tag, html));
        }

        var next = tags.ElementAtOrDefault(position + 1);
        var saysOff = next is { Type: "hidden" } && next["name"] == tag["name"] && next["value"] == "false";
        return tag is { Name: "input", Type: "checkbox" } && !saysOff ? [tag["value"] ?? "on"] : null;
    }

    private static bool SendsAlways(WrittenTag tag) => tag switch
    {
        { Name: "input", Type: "radio" } => tag.Has("checked"),
        { Name: "input" } => tag.Type is not ("checkbox" or "file" or "submit" or "image" or "reset" or "button"),
        _ => tag.Name is "select" or "textarea",
    };

    private void AddBoxes((string, WrittenTag?, string?) group, WrittenTag tag, IEnumerable<string> values)
    {
        _boxes.TryAdd(group, (tag, []));
        _boxes[group].Values.AddRange(values);
    }

    private void AddAlwaysSent(string name)
    {
        _alwaysSent.Add(name);
        for (var end = name.IndexOf(']'); end >= 0; end = name.IndexOf(']', end + 1))
        {
            _alwaysSent.Add(name[..(end + 1)]);
        }
    }
}
