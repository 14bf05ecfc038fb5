using UrlFramework.Binding;

namespace UrlFramework.Templates;

/// <summary>The controls in a form's markup as a browser sees them, whether a helper wrote them or the template's author.</summary>
internal sealed class FormControls
{
    private readonly OrderedDictionary<(string Name, WrittenTag? Scope, string? Form), (WrittenTag First, List<string> Values)> _boxes = [];

    /// <summary>The names of the controls that are always sent, and of the rows that they are in.</summary>
    private readonly HashSet<string> _alwaysSent = new(StringComparer.OrdinalIgnoreCase);

    private readonly RenderedMarkup _markup;

    public FormControls(RenderedMarkup markup)
    {
        _markup = markup;
        Stack<WrittenTag> scopes = [];
        foreach (var (position, tag) in markup.Tags.Index())
        {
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
                if (Offered(tag, position) is { } values)
                {
                    var group = (name, scopes.FirstOrDefault(), tag["form"]);
                    _boxes.TryAdd(group, (tag, []));
                    _boxes[group].Values.AddRange(values);
                }
                else if (SendsAlways(tag) && scopes.All(static scope => scope.Name == "fieldset" && !scope.Has("disabled")))
                {
                    // An Index field counts as a control of the row whose key it holds.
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
    public void NoteBoxes(PageOutput page)
    {
        foreach (var ((name, _, form), (first, values)) in _boxes)
        {
            _markup.InsertBefore(first, FieldMarkup.Note(page, name, PageNotes.Write(PageNotes.Boxes, values), form));
        }
    }

    /// <summary>The values of a control that sends nothing when it is off; null for any other.</summary>
    private IEnumerable<string>? Offered(WrittenTag tag, int position)
    {
        if (tag.Name == "select" && tag.Has("multiple"))
        {
            return _markup.Options(position).Where(static option => option.IsEnabled).Select(static option => option.Value);
        }

        var next = _markup.Tags.ElementAtOrDefault(position + 1);
        var saysOff = next is { Type: "hidden" } && next["name"] == tag["name"] && next["value"] == "false";
        return tag is { Name: "input", Type: "checkbox" } && !saysOff ? [tag["value"] ?? "on"] : null;
    }

    private static bool SendsAlways(WrittenTag tag) => tag switch
    {
        { Name: "input", Type: "radio" } => tag.Has("checked"),
        { Name: "input" } => tag.Type is not ("checkbox" or "file" or "submit" or "image" or "reset" or "button"),
        _ => tag.Name is "select" or "textarea",
    };

    private void AddAlwaysSent(string name)
    {
        _alwaysSent.Add(name);
        for (var end = name.IndexOf(']'); end >= 0; end = name.IndexOf(']', end + 1))
        {
            _alwaysSent.Add(name[..(end + 1)]);
        }
    }
}
