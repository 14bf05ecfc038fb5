using Microsoft.AspNetCore.Mvc.Rendering;

namespace UrlFramework.Templates;

/// <summary>Writes the options of one <c>select</c>, with those that its field holds selected.</summary>
internal sealed class OptionList(FormField field, PageOutput page)
{
    private readonly string _text = field.Text;
    private bool _hasBlank;

    /// <summary>Whether an option so far has a value that is not empty.</summary>
    public bool HasValue { get; private set; }

    /// <summary>Adds the element's own children.</summary>
    public void AddMarkup(string html)
    {
        var copied = 0;
        foreach (var option in OptionReader.Read(html))
        {
            if (Takes(option.Value) && !option.IsSelected)
            {
                page.Write(html.AsSpan(copied..option.NameEnd));
                page.Write(" selected");
                copied = option.NameEnd;
            }
        }

        page.Write(html.AsSpan(copied));
    }

    /// <summary>Adds items. Neighbours that have the same group share an <c>optgroup</c>.</summary>
    public void AddItems(IEnumerable<SelectListItem> items)
    {
        SelectListGroup? group = null;
        foreach (var item in items)
        {
            if (item.Group != group)
            {
                EndGroup(group);
                group = item.Group;
                BeginGroup(group);
            }

            var text = item.Text ?? "";
            Add(item.Value ?? text, text, item.Selected && _text.Length == 0, item.Disabled);
        }

        EndGroup(group);
    }

    /// <summary>Adds the members of an enum or a bool.</summary>
    public void AddChoices(IReadOnlyList<(string Value, string Label)> choices)
    {
        if (choices.Count > 0 && !FieldMarkup.HasMany(field))
        {
            AddWhatIsNoChoice(choices);
        }

        foreach (var (value, label) in choices)
        {
            Add(value, label);
        }
    }

    // A select with no option selected would send its first one, and so change the field.
    private void AddWhatIsNoChoice(IReadOnlyList<(string Value, string Label)> choices)
    {
        if (!_hasBlank && (field.Traits.IsNullable || _text.Length == 0))
        {
            Add("", "");
        }

        if (_text.Length > 0 && !choices.Any(choice => choice.Value == _text || field.Holds(choice.Value)))
        {
            Add(_text, _text, isSelected: true);
        }
    }

    private void Add(string value, string text, bool isSelected = false, bool isDisabled = false)
    {
        page.Write("<option");
        page.WriteAttribute("value", value);
        page.Write(Takes(value) || isSelected ? " selected" : "");
        page.Write(isDisabled ? " disabled>" : ">");
        page.WriteEncoded(text);
        page.Write("</option>");
    }

    /// <summary>Notes an option's value, and tells whether the field holds it.</summary>
    private bool Takes(string value)
    {
        if (value.Length == 0)
        {
            _hasBlank = true;
            return !FieldMarkup.HasMany(field) && _text.Length == 0;
        }

        HasValue = true;
        return field.Holds(value);
    }

    private void BeginGroup(SelectListGroup? group)
    {
        if (group is not null)
        {
            page.Write("<optgroup");
            page.WriteAttribute("label", group.Name ?? "");
            page.Write(group.Disabled ? " disabled>" : ">");
        }
    }

    private void EndGroup(SelectListGroup? group) => page.Write(group is null ? "" : "</optgroup>");
}
