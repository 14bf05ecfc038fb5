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
        var ownType = output.Own("type")?.ToLowerInvariant();
        var type = ownType ?? InputTypes.For(field.Traits);
        if (type == InputTypes.Checkbox && field.Traits is { Kind: FieldKind.Boolean, IsList: false })
        {
            WriteSwitch(context, output, field);
        }
        else if (type is InputTypes.Checkbox or InputTypes.Radio)
        {
            WriteChoices(context, output, field, type);
        }
        else if (type == InputTypes.TextArea && ownType is null && !output.HasOwn("value", context))
        {
            output.TagName = type;
            WriteTextArea(context, output, field);
        }
        else
        {
            WriteTextInputs(context, output, field, ownType ?? (type == InputTypes.TextArea ? InputTypes.Text : type), ownType is not null);
        }
    }

    private static void AddChoice(in Element input, FormField field, string type, string id, string value)
    {
        input.Add("type", type);
        input.Add("name", field.Name);
        input.Add("id", id);
        input.Add("value", value);

        // If the posted page sent nothing for a radio button, none was chosen. The member's default must not choose one now.
        var (node, isRadio) = (field.Node, type == InputTypes.Radio);
        var wasOff = isRadio && node.Entered is null && node.Form.Record is { IsWhole: true };
        var isChecked = !wasOff && node.Holds(value);
        input.AddFlag("checked", isChecked);

        // A required checkbox would have to be ticked. Required radio buttons would forbid keeping a value that none of them has.
        var mayStayOff = !isChecked && (wasOff || (field.Text.Length > 0 && node.MustKeepItsText()));
        input.AddFlag("required", isRadio && field.IsRequired && !mayStayOff);
        FieldMarkup.AddErrorState(input, field);
    }

    private void WriteTextInputs(TagHelperContext context, TagHelperOutput output, FormField field, string type, bool isOwnType)
    {
        if (!field.Traits.IsList || type == InputTypes.File || output.HasOwn("value", context))
        {
            var input = new TextInput(field, type, isOwnType, type == InputTypes.Hidden ? TextInput.HiddenText(field.Node) : field.Text);
            input.Write(Open(context, output), field.Id);
            NoteControl(output, field, input.ControlToNote(output));
            return;
        }

        var texts = field.Node.Texts;
        if (texts.Count > 0 && Host.Page.Form is { IsPosted: true } form)
        {
            form.ShowRepeated(output.Own("name") ?? field.Name);
        }

        // An empty list gets an input to type in, except a list of strings, where even an empty input would be an item.
        var offersBlank = texts.Count == 0 && type != InputTypes.Hidden && field.Traits.Kind != FieldKind.Text;
        var blank = new TextInput(field, type, isOwnType, "");
        foreach (var (i, copy) in ElementCopies.Replace(output, offersBlank ? 1 : texts.Count).Index())
        {
            var id = i == 0 ? field.Id : FieldMarkup.ChoiceId(field, i.ToString(CultureInfo.InvariantCulture));
            var input = offersBlank ? blank : blank with { Text = texts[i] };
            input.Write(new Element(Host, context, copy, direct: false), id);
        }

        NoteControl(output, field, blank.ControlToNote(output));
    }

    /// <summary>The checkbox of a bool, and the hidden <c>false</c> that is sent when it is off.</summary>
    private void WriteSwitch(TagHelperContext context, TagHelperOutput output, FormField field)
    {
        var value = TakeValue(context, output, field) ?? "true";
        var input = Open(context, output);
        AddChoice(input, field, InputTypes.Checkbox, field.Id, value);
        input.End(HiddenField(output, field, "false"));

        var showsNullAsOff = (field.Traits.IsNullable || field.Key is not null) && field.Node.Texts.Count == 0;
        NoteControl(output, field, showsNullAsOff ? [InputTypes.Checkbox] : null);
        Host.Page.Form?.ShowSwitch();
    }

    private void WriteChoices(TagHelperContext context, TagHelperOutput output, FormField field, string type)
    {
        var value = TakeValue(context, output, field);
        var empty = EmptyField(output, field);
        if (value is null)
        {
            WriteGroup(context, output, field, type);
            output.PostElement.AppendHtml(empty);
        }
        else
        {
            var input = Open(context, output);
            AddChoice(input, field, type, FieldMarkup.ChoiceId(field, value), value);
            input.End(empty);
        }

        if (type == InputTypes.Checkbox)
        {
            NoteBoxes(output, field, value is null ? field.Node.Choices().Select(static choice => choice.Value) : [value]);
        }

        var isOtherSpelling = value is not null && !field.HasMany && value != field.Text && field.Node.Holds(value);
        NoteControl(output, field, isOtherSpelling ? [BrowserText.Choice] : null);
    }

    /// <summary>A labelled radio button or checkbox for each member of an enum.</summary>
    private void WriteGroup(TagHelperContext context, TagHelperOutput output, FormField field, string type)
    {
        var choices = field.Node.Choices();
        if (choices.Count == 0)
        {
            throw new InvalidOperationException($"<input type=\"{type}\"> for '{field.Name}' needs a value, as the field is no enum.");
        }

        foreach (var ((value, label), copy) in choices.Zip(ElementCopies.Replace(output, choices.Count)))
        {
            AddChoice(new Element(Host, context, copy, direct: false), field, type, FieldMarkup.ChoiceId(field, value), value);
            copy.PreElement.AppendHtml("<label>");
            copy.PostElement.Append(" " + label).AppendHtml("</label>");
        }
    }
}
