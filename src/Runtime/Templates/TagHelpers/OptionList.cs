using Microsoft.AspNetCore.Mvc.Rendering;

namespace UrlFramework.Templates;

/// <summary>The options of one <c>select</c>, with those that its field holds selected.</summary>
internal sealed class OptionList(FormField shown)
{
    private readonly string _text = shown.Text;
    private readonly bool _hasMany = FieldMarkup.HasMany(shown);

    /// <summary>Every option. Those of the element's own children come first, and have no label here.</summary>
    private readonly List<Option> _options = [];
    private MarkupEdits? _markup;
    private int _written;
    private bool _needsBlank;

    /// <summary>Whether an option so far has a value that is not empty.</summary>
    public bool HasValue => _options.Exists(static option => option.Value.Length > 0);

    public bool HasBlank => _options.Exists(static option => option.Value.Length == 0);

    /// <summary>The values that the visitor can choose.</summary>
    public IEnumerable<string> Offered => _options.Where(static option => option.IsEnabled).Select(static option => option.Value);

    /// <summary>Whether the field's value is selected under another text than its own, as 7.50 is for 7.5.</summary>
    public bool HoldsOtherSpelling => _text.Length > 0 && _options.FindLast(static option => option.IsSelected).Value != _text;

    /// <summary>Adds the element's own children.</summary>
    public void AddMarkup(string html, PageOutput page)
    {
        if (html.Length == 0)
        {
            return;
        }

        _markup = new MarkupEdits(html, page);
        foreach (var (tag, isEnabled) in TagReader.Options(TagReader.Read(html), 0))
        {
            var written = TagReader.ValueOf(tag, html);
            var value = shown.ChoiceText(written);
            if (value != written)
            {
                _markup.SetAttribute(tag, "value", value);
            }

            var isHeld = Holds(value, isEnabled);
            if (isHeld && !tag.Has("selected"))
            {
                _markup.AddFlag(tag, "selected");
            }

            _options.Add(new Option(value, null, isHeld || (tag.Has("selected") && _text.Length == 0), isEnabled, null));
        }

        _written = _options.Count;
    }

    /// <summary>Adds items. Those whose groups are alike share an <c>optgroup</c>, where the first of them is.</summary>
    public void AddItems(IEnumerable<SelectListItem> items)
    {
        // A SelectList makes text of its values in the request's culture, which drops a time's seconds.
        using var values = (items is MultiSelectList { DataValueField: null, DataGroupField: null } list ? list.Items : null)
            ?.Cast<object?>().GetEnumerator();
        List<Option> options = [];
        foreach (var item in items)
        {
            var label = item.Text ?? "";
            var exact = values?.MoveNext() == true && values.Current is IFormattable or bool ? values!.Current : null;
            var value = shown.ChoiceText(exact ?? item.Value ?? label);
            var isEnabled = !item.Disabled && item.Group?.Disabled != true;
            var group = item.Group is { } own ? new Group(own.Name ?? "", own.Disabled) : null;
            options.Add(new Option(value, label, Holds(value, isEnabled) || (item.Selected && _text.Length == 0), !item.Disabled, group));
        }

        var gathered = options.Index().GroupBy(static entry => (object?)entry.Item.Group ?? entry.Index, static entry => entry.Item);
        _options.AddRange(options.Exists(static option => option.Group is not null) ? gathered.SelectMany(static same => same) : options);
    }

    /// <summary>Adds the members of an enum or a bool.</summary>
    public void AddChoices(IReadOnlyList<(string Value, string Label)> choices)
    {
        _needsBlank = choices.Count > 0 && (shown.Traits.IsNullable || _text.Length == 0);
        for (var i = 0; i < choices.Count; i++)
        {
            _options.Add(new Option(choices[i].Value, choices[i].Label, Holds(choices[i].Value, isEnabled: true), true, null));
        }
    }

    /// <summary>A select with no option for its field's value would send another, and so change the field.</summary>
    public void AddWhatIsNotOffered()
    {
        if (_hasMany)
        {
            var selected = _options.Where(static option => option.IsSelected).Select(static option => option.Value);
            _options.AddRange([.. shown.Place.TextsBeyond(selected).Select(OwnOption)]);
            return;
        }

        var isMissing = !_options.Exists(static option => option.IsSelected) && shown.Place.MustKeepItsText;
        if ((_needsBlank || (isMissing && _text.Length == 0)) && !HasBlank)
        {
            _options.Insert(_written, new Option("", "", _text.Length == 0, true, null));
        }

        if (isMissing && _text.Length > 0)
        {
            _options.Add(OwnOption(_text));
        }
    }

    public void Write(PageOutput page)
    {
        _markup?.Write();
        Group? group = null;
        for (var i = _written; i < _options.Count; i++)
        {
            var option = _options[i];
            if (option.Group != group)
            {
                page.Write(group is null ? "" : "</optgroup>");
                group = option.Group;
                group?.WriteStart(page);
            }

            page.Write("<option");
            page.WriteAttribute("value", option.Value);
            page.Write(option.IsSelected ? " selected" : "");
            page.Write(option.IsEnabled ? ">" : " disabled>");
            page.WriteEncoded(option.Label);
            page.Write("</option>");
        }

        page.Write(group is null ? "" : "</optgroup>");
    }

    private Option OwnOption(string text)
    {
        var disabled = _options.Find(option => option.Value == text).Label;
        var named = shown.ChoicesIn(null).FirstOrDefault(choice => choice.Value == text).Label;
        return new Option(text, disabled ?? named ?? text, true, true, null);
    }

    // A single select sends nothing for an option that is disabled, so that one does not stand for the value.
    private bool Holds(string value, bool isEnabled) =>
        value.Length == 0 ? !_hasMany && _text.Length == 0 : (isEnabled || _hasMany) && shown.Holds(value);

    private readonly record struct Option(string Value, string? Label, bool IsSelected, bool IsEnabled, Group? Group);

    private sealed record Group(string Name, bool IsDisabled)
    {
        public void WriteStart(PageOutput page)
        {
            page.Write("<optgroup");
            page.WriteAttribute("label", Name);
            page.Write(IsDisabled ? " disabled>" : ">");
        }
    }
}
