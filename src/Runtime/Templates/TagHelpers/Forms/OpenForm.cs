using System.Buffers;
using UrlFramework.Binding;
using UrlFramework.Forms;

namespace UrlFramework.Templates;

/// <summary>
/// A form whose children are being written. After them it adds the record of what they show, and points each button at its action.
/// </summary>
/// <param name="page">The page.</param>
/// <param name="target">Where and how it is sent.</param>
internal sealed class OpenForm(PageRun page, FormTarget target)
{
    private const string WholeNote = $"""<input type="hidden" name="{PageNotes.Suffix}" value="{PageNotes.Form}">""";

    /// <summary>Markup without these words is not parsed, which saves a usual form a copy of its text and an object for each tag.</summary>
    private static readonly SearchValues<string> s_words =
        SearchValues.Create(["checkbox", "multiple", "formaction", "formmethod"], StringComparison.OrdinalIgnoreCase);

    private FormNode? _lastRoot;
    private int _switches;
    private List<(string Name, string Note)>? _notes;
    private List<string>? _repeated;

    /// <summary>The collections whose rows are shown, each with the keys of its blank rows.</summary>
    private OrderedDictionary<FormNode, HashSet<string>>? _collections;

    public bool IsPosted => target.IsPosted;

    /// <summary>Takes note of a typed field that gets a control, and of the collections that it is in.</summary>
    public void Show(FormNode node)
    {
        for (; node.Parent is { } parent; node = parent)
        {
            if (node.Key is not null && !parent.IsInBlankRow)
            {
                _collections ??= [];
                _collections.TryAdd(parent, []);
                if (node.IsInBlankRow)
                {
                    _collections[parent].Add(node.Key);
                }
            }
        }

        if (node != _lastRoot && node.Recorded is not null)
        {
            (_notes ??= []).AddRange(RowNotes.Removals(node));
        }

        _lastRoot = node;
    }

    /// <summary>Takes note of a list that has one input of this name for each item.</summary>
    public void ShowRepeated(string name) => (_repeated ??= []).Add(name);

    /// <summary>Takes note of a checkbox that a hidden field follows, so that it is no reason to read the markup.</summary>
    public void ShowSwitch() => _switches++;

    public void Note(string name, string note) => (_notes ??= []).Add((name, note));

    /// <summary>Completes the children, which are the end of the page from a position on.</summary>
    public void Close(int start)
    {
        var hasRecord = IsPosted && _lastRoot is not null;
        if (_collections is not null || _repeated is not null || page.Output.Count(start, s_words) > _switches)
        {
            Rewrite(page.Output.Cut(start), hasRecord);
        }

        if (!hasRecord)
        {
            return;
        }

        foreach (var (name, note) in _notes?.Distinct() ?? [])
        {
            page.Output.Write(FieldMarkup.Note(page.Output, name, note));
        }

        page.Output.Write(WholeNote);
    }

    private void Rewrite(string html, bool hasRecord)
    {
        var markup = new RenderedMarkup(html, page.Output);
        foreach (var button in markup.Tags.Where(static tag => tag.Name is "button" or "input"))
        {
            if (target.OfButton(page, button["formmethod"], button["formaction"]) is { } action)
            {
                markup.SetAttribute(button, "formaction", action);
                if (button.Has("formmethod"))
                {
                    markup.SetAttribute(button, "formmethod", "post");
                }
            }
        }

        if (hasRecord)
        {
            var controls = new FormControls(markup);
            controls.NoteBoxes(page.Output);
            NoteCollections(controls);
        }

        markup.Write();
    }

    // These notes go to the end of the form, where they outlast the rows.
    private void NoteCollections(FormControls controls)
    {
        foreach (var name in _repeated?.Where(controls.IsAlwaysSent) ?? [])
        {
            Note(name, PageNotes.Rows);
        }

        foreach (var (collection, blankKeys) in _collections ?? [])
        {
            if (RowNotes.Of(collection, blankKeys, controls.IsAlwaysSent) is { } note)
            {
                Note(collection.Name, note);
            }
        }
    }
}
