using System.Text;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace UrlFramework.Templates;

/// <summary>The options of one <c>select</c>, with those that its field holds selected.</summary>
internal sealed class OptionList(FormField field, HtmlEncoder encoder)
{
    private readonly StringBuilder _html = new();

    /// <summary>Whether an option has an empty value.</summary>
    public bool HasBlank { get; private set; }

    /// <summary>Whether an option has any other.</summary>
    public bool HasValue { get; private set; }

    /// <summary>Adds the element's own children.</summary>
    public void AddMarkup(string html)
    {
        var copied = 0;
        foreach (var option in OptionReader.Read(html))
        {
            if (Takes(option.Value) && !option.IsSelected)
            {
                _html.Append(html, copied, option.NameEnd - copied).Append(" selected");
                copied = option.NameEnd;
            }
        }

        _html.Append(html, copied, html.Length - copied);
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
            Add(item.Value ?? text, text, item.Selected && field.Text.Length == 0, item.Disabled);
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

    public override string ToString() => _html.ToString();

    // A select with no option selected would send its first one, and so change the field.
    private void AddWhatIsNoChoice(IReadOnlyList<(string Value, string Label)> choices)
    {
        var text = field.Text;
        if (!HasBlank && (field.Traits.IsNullable || text.Length == 0))
        {
            Add("", "");
        }

        if (text.Length > 0 && !choices.Any(choice => field.Holds(choice.Value)))
        {
            Add(text, text, isSelected: true);
        }
    }

    private void Add(string value, string text, bool isSelected = false, bool isDisabled = false)
    {
        _html.Append("<option value=\"").Append(encoder.Encode(value)).Append('"');
        _html.Append(Takes(value) || isSelected ? " selected" : "");
        _html.Append(isDisabled ? " disabled" : "");
        _html.Append('>').Append(encoder.Encode(text)).Append("</option>");
    }

    /// <summary>Notes an option's value, and tells whether the field holds it.</summary>
    private bool Takes(string value)
    {
        if (value.Length == 0)
        {
            HasBlank = true;
            return !FieldMarkup.HasMany(field) && field.Text.Length == 0;
        }

        HasValue = true;
        return field.Holds(value);
    }

    private void BeginGroup(SelectListGroup? group)
    {
        if (group is not null)
        {
            _html.Append("<optgroup label=\"").Append(encoder.Encode(group.Name ?? "")).Append(group.Disabled ? "\" disabled>" : "\">");
        }
    }

    private void EndGroup(SelectListGroup? group) => _html.Append(group is null ? "" : "</optgroup>");
}
