using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UrlFramework.Forms;

namespace UrlFramework.Templates;

/// <summary>The options of one <c>select</c>, with those that its field holds selected.</summary>
internal sealed class OptionList(FormField shown, PageOutput page)
{
    private readonly string _text = shown.Text;

    /// <summary>Every option. Those of the element's own children come first, and have no label here.</summary>
    private readonly List<Option> _options = [];
    private RenderedMarkup? _markup;
    private int _written;

    public bool HasBlank => _options.Exists(static option => option.Value.Length == 0);

    /// <summary>The values that the visitor can choose.</summary>
    public IEnumerable<string> Offered => _options.Where(static option => option.IsEnabled).Select(static option => option.Value);

    /// <summary>Whether the field's value is selected under another text than its own, as 7.50 is for 7.5.</summary>
    public bool HoldsOtherSpelling => _text.Length > 0 && _options.FindLast(static option => option.IsSelected).Value != _text;

    /// <summary>Lists the element's own children, then its items or else its type's members, then what they leave out.</summary>
    public void Fill(TagHelperContent children, IEnumerable<SelectListItem>? items)
    {
        var start = page.Length;
        children.WriteTo(page, page.Encoder);
        if (page.Cut(start) is { Length: > 0 } html)
        {
            AddMarkup(html);
        }

        if (items is not null)
        {
            AddItems(items);
        }
        else if (_options.TrueForAll(static option => option.Value.Length == 0))
        {
            AddChoices();
        }

        AddWhatIsNotOffered();
    }

    public void Write()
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

    private void AddMarkup(string html)
    {
        _markup = new RenderedMarkup(html, page);
        foreach (var (tag, written, isEnabled) in _markup.Options(0))
        {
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

            _options.Add(new Option(value, null, isHeld || (tag.Has("selected") && _text.Length == 0), isEnabled));
        }

        _written = _options.Count;
    }

    /// <summary>Adds items. Those whose groups are alike share an <c>optgroup</c>, where the first of them is.</summary>
    private void AddItems(IEnumerable<SelectListItem> items)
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
        _options.AddRange(gathered.SelectMany(static same => same));
    }

    /// <summary>Adds the members of an enum or a bool.</summary>
    private void AddChoices()
    {
        var choices = shown.Node.Choices();
        if (choices.Count > 0 && !shown.HasMany && (shown.Traits.IsNullable || _text.Length == 0))
        {
            AddBlank();
        }

        foreach (var (value, label) in choices)
        {
            _options.Add(new Option(value, label, Holds(value, isEnabled: true)));
        }
    }

    /// <summary>A select with no option for its field's value would send another, and so change the field.</summary>
    private void AddWhatIsNotOffered()
    {
        if (shown.HasMany)
        {
            var selected = _options.Where(static option => option.IsSelected).Select(static option => option.Value);
            _options.AddRange([.. shown.Node.TextsBeyond(selected).Select(OwnOption)]);
            return;
        }

        if (_options.Exists(static option => option.IsSelected) || !shown.Node.MustKeepItsText())
        {
            return;
        }

        if (_text.Length == 0)
        {
            AddBlank();
        }
        else
        {
            _options.Add(OwnOption(_text));
        }
    }

    private void AddBlank()
    {
        if (!HasBlank)
        {
            _options.Insert(_written, new Option("", "", IsSelected: _text.Length == 0));
        }
    }

    private Option OwnOption(string text)
    {
        var disabled = _options.Find(option => option.Value == text).Label;
        var named = shown.Node.EnumChoices().Find(choice => choice.Value == text).Label;
        return new Option(text, disabled ?? named ?? text, IsSelected: true);
    }

    // A single select sends nothing for an option that is disabled, so that one does not stand for the value.
    private bool Holds(string value, bool isEnabled) =>
        value.Length == 0 ? !shown.HasMany && _text.Length == 0 : (isEnabled || shown.HasMany) && shown.Node.Holds(value);

    private readonly record struct Option(string Value, string? Label, bool IsSelected, bool IsEnabled = true, Group? Group = null);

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
