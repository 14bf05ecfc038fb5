using System.ComponentModel.DataAnnotations;
using System.Globalization;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UrlFramework.Binding;
using UrlFramework.Forms;
using UrlFramework.Templates;

namespace UrlFramework.TagHelpers;

/// <summary><c>&lt;input field="f.Title"&gt;</c> gets its name, id, type, value, limits and error state.</summary>
[HtmlTargetElement("input", Attributes = "field", TagStructure = TagStructure.WithoutEndTag)]
public sealed class InputTagHelper : FieldTagHelper
{
    /// <inheritdoc/>
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        var field = ShowField(context);
        var own = new OwnAttributes(context, output);
        var ownType = own.Text("type")?.ToLowerInvariant();
        var type = ownType ?? InputTypes.For(field.Traits);
        if (type is InputTypes.Checkbox or InputTypes.Radio)
        {
            WriteChoices(context, output, field, type);
        }
        else if (type == InputTypes.TextArea && ownType is null && !own.Has("value"))
        {
            output.TagName = type;
            WriteTextArea(context, output, field);
        }
        else
        {
            WriteBoxes(context, output, field, ownType ?? (type == InputTypes.TextArea ? InputTypes.Text : type), ownType is not null);
        }
    }

    private static void WriteBox(in Element input, FormField field, Box box)
    {
        var (type, value) = box.Shown(field);
        input.Add("type", type);
        input.Add("name", field.Name);
        input.Add("id", box.Id);
        input.Add("value", value);
        if (type != InputTypes.Hidden)
        {
            AddLimits(input, field, type, value ?? "");
            FieldMarkup.AddErrorState(input, field);
        }

        input.End();
    }

    /// <summary>The control to note for a box, with its settings; null if the server can tell what it sends.</summary>
    private static string[]? ControlOf(OwnAttributes own, FormField field, Box box)
    {
        var traits = field.Traits;
        if (box.Type == InputTypes.Range)
        {
            var step = InputTypes.NeedsAnyStep(box.Type, traits.Kind, box.Text) ? "any" : "";
            return [box.Type, own.Text("min") ?? traits.Min ?? "", own.Text("max") ?? traits.Max ?? "", own.Text("step") ?? step];
        }

        // The type that the helper picks holds any number or time as the server expects, and any text that is one trimmed line.
        var isTidy = !traits.IsList && box.Text.AsSpan().Trim().Length == box.Text.Length && !box.Text.AsSpan().ContainsAny('\r', '\n');
        var isUsual = !box.IsOwnType && box.Type != InputTypes.Hidden && (isTidy || traits.Kind is not (FieldKind.Text or FieldKind.Other));
        if (isUsual || box.Type == InputTypes.File)
        {
            return null;
        }

        var type = box.Shown(field).Type;
        var standsForNothing = type == InputTypes.Hidden && box.Text != field.Text && !traits.IsList;
        return standsForNothing || FieldMarkup.IsLossy(type, field) ? [type] : null;
    }

    private static void AddLimits(in Element input, FormField field, string type, string value)
    {
        input.AddFlag("required", field.IsRequired && type is not (InputTypes.Range or InputTypes.Color));
        input.AddFlag("multiple", type == InputTypes.File && field.Traits.IsList);
        input.Add("placeholder", InputTypes.HasLength(type) || type == InputTypes.Number ? field.Prompt : null);
        if (InputTypes.HasLength(type))
        {
            FieldMarkup.AddLengths(input, field);
        }
        else if (InputTypes.HasBounds(type))
        {
            var min = Bound(field, type, field.Traits.Min);
            input.Add("min", min);
            input.Add("max", Bound(field, type, field.Traits.Max));

            // Steps are counted from the minimum.
            var kind = field.Traits.Kind;
            var isOffStep = InputTypes.NeedsAnyStep(type, kind, value) || InputTypes.NeedsAnyStep(type, kind, min ?? "");
            input.Add("step", isOffStep ? "any" : null);
        }
    }

    private static string? Bound(FormField field, string type, string? bound) =>
        bound is null ? null : InputTypes.Fit(type, field.Traits.Kind, bound);

    private void WriteBoxes(TagHelperContext context, TagHelperOutput output, FormField field, string type, bool isOwnType)
    {
        var own = new OwnAttributes(context, output);
        var isList = field.Traits.IsList && type != InputTypes.File && !own.Has("value");
        var hiddenText = type == InputTypes.Hidden && field is ShownField shown ? shown.HiddenText() : null;
        var box = new Box(type, isOwnType, field.Id, isList ? "" : hiddenText ?? field.Text);
        if (isList)
        {
            WriteList(context, output, field, box);
        }
        else
        {
            WriteBox(Open(context, output), field, box);
        }

        NoteControl(context, output, field, ControlOf(own, field, box));
    }

    /// <summary>One input for each item.</summary>
    private void WriteList(TagHelperContext context, TagHelperOutput output, FormField field, Box box)
    {
        // An empty list gets an input to type in, except a list of strings, where even an empty input would be an item.
        var offersBlank = box.Type != InputTypes.Hidden && field.Traits.Kind != FieldKind.Text;
        var texts = field.Texts.Count == 0 && offersBlank ? [""] : field.Texts;
        if (field.Texts.Count > 0 && Host.Page.Form is { IsPosted: true } form)
        {
            form.ShowRepeated(new OwnAttributes(context, output).Text("name") ?? field.Name);
        }

        var copies = new ElementCopies(output);
        for (var i = 0; i < texts.Count; i++)
        {
            var copy = copies.Add();
            var id = i == 0 ? field.Id : FieldMarkup.ChoiceId(field, i.ToString(CultureInfo.InvariantCulture));
            WriteBox(new Element(Host, context, copy, direct: false), field, box with { Id = id, Text = texts[i] });
        }
    }

    private void WriteChoices(TagHelperContext context, TagHelperOutput output, FormField field, string type)
    {
        var value = TakeValue(context, output, field);
        var own = new OwnAttributes(context, output);
        if (type == InputTypes.Checkbox && field.Traits is { Kind: FieldKind.Boolean, IsList: false })
        {
            WriteChoice(Open(context, output), field, type, field.Id, value ?? "true").End(HiddenField(own, field, "false"));
            var showsNullAsOff = (field.Traits.IsNullable || field.Key is not null) && field.Texts.Count == 0;
            NoteControl(context, output, field, showsNullAsOff ? [type] : null);
            Host.Page.Form?.ShowSwitch();
            return;
        }

        var off = EmptyField(own, field);
        if (value is null)
        {
            WriteGroup(context, output, field, type);
            output.PostElement.AppendHtml(off);
        }
        else
        {
            WriteChoice(Open(context, output), field, type, FieldMarkup.ChoiceId(field, value), value).End(off);
        }

        if (type == InputTypes.Checkbox)
        {
            NoteBoxes(context, output, field, value is null ? ChoicesOf(field).Select(static choice => choice.Value) : [value]);
        }

        var isOtherSpelling = value is not null && !FieldMarkup.HasMany(field) && value != field.Text && field.Holds(value);
        NoteControl(context, output, field, isOtherSpelling ? [BrowserText.Choice] : null);
    }

    /// <summary>A labelled radio button or checkbox for each member of an enum.</summary>
    private void WriteGroup(TagHelperContext context, TagHelperOutput output, FormField field, string type)
    {
        var choices = ChoicesOf(field);
        if (choices.Count == 0)
        {
            throw new InvalidOperationException($"<input type=\"{type}\"> for '{field.Name}' needs a value, as the field is no enum.");
        }

        var copies = new ElementCopies(output);
        foreach (var (value, label) in choices)
        {
            var copy = copies.Add();
            WriteChoice(new Element(Host, context, copy, direct: false), field, type, FieldMarkup.ChoiceId(field, value), value).End();
            copy.PreElement.AppendHtml("<label>");
            copy.PostElement.Append(" " + label).AppendHtml("</label>");
        }
    }

    private static Element WriteChoice(in Element input, FormField field, string type, string id, string value)
    {
        input.Add("type", type);
        input.Add("name", field.Name);
        input.Add("id", id);
        input.Add("value", value);

        // If the page before sent nothing for a radio button, its default is not what the visitor saw.
        var wasOff = type == InputTypes.Radio && !field.IsTyped && field.Place.Node.Form.Record is { IsWhole: true };
        var isChecked = !wasOff && field.Holds(value);
        input.AddFlag("checked", isChecked);

        // On a checkbox it would mean that this very box must be ticked. A stored value that has no radio button may stay.
        var mayStay = !isChecked && (wasOff || (field.Text.Length > 0 && field.Place.MustKeepItsText));
        input.AddFlag("required", type == InputTypes.Radio && field.IsRequired && !mayStay);
        FieldMarkup.AddErrorState(input, field);
        return input;
    }

    /// <summary>An input that is typed in.</summary>
    private readonly record struct Box(string Type, bool IsOwnType, string Id, string Text)
    {
        /// <summary>Its type and its value, which is null for a secret.</summary>
        public (string Type, string? Value) Shown(FormField field)
        {
            if (Type is InputTypes.Password or InputTypes.File || field.Traits.DataType == DataType.Password)
            {
                return (Type, null);
            }

            // Text that the type cannot hold, such as a mistyped number, must still come back as it was typed.
            return InputTypes.Fit(Type, field, Text) is { } value ? (Type, value) : (IsOwnType ? Type : InputTypes.Text, Text);
        }
    }
}
