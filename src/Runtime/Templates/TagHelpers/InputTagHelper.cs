using System.ComponentModel.DataAnnotations;
using System.Globalization;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UrlFramework.Binding;
using UrlFramework.Templates;

namespace UrlFramework.TagHelpers;

/// <summary><c>&lt;input field="f.Title"&gt;</c> gets its name, id, type, value, limits and error state.</summary>
[HtmlTargetElement("input", Attributes = "field", TagStructure = TagStructure.WithoutEndTag)]
public sealed class InputTagHelper : FieldTagHelper
{
    /// <inheritdoc/>
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        var field = RequireField(context);
        var own = new OwnAttributes(context, output);
        var ownType = own.Text("type")?.ToLowerInvariant();
        var type = ownType ?? InputTypes.For(field.Traits);
        if (type is InputTypes.Checkbox or InputTypes.Radio)
        {
            WriteChoices(context, output, field, type);
        }
        else if (field.Traits.IsList && type != InputTypes.File && !own.Has("value"))
        {
            WriteList(context, output, field, new Box(type, ownType is not null, field.Id, ""));
        }
        else
        {
            WriteBox(Open(context, output), field, new Box(type, ownType is not null, field.Id, field.Text));
        }
    }

    private static void WriteBox(in Element input, FormField field, Box box)
    {
        var isSecret = box.Type is InputTypes.Password or InputTypes.File || field.Traits.DataType == DataType.Password;
        var value = isSecret ? null : InputTypes.Fit(box.Type, field, box.Text);

        // Text that the type cannot hold, such as a mistyped number, must still come back as it was typed.
        var isMisfit = !isSecret && value is null;
        var type = isMisfit && !box.IsOwnType ? InputTypes.Text : box.Type;
        input.Add("type", type);
        input.Add("name", field.Name);
        input.Add("id", box.Id);
        input.Add("value", isMisfit ? box.Text : value);
        if (type != InputTypes.Hidden)
        {
            AddLimits(input, field, type, value ?? "");
            FieldMarkup.AddErrorState(input, field);
        }

        input.End();
    }

    private static void AddLimits(in Element input, FormField field, string type, string value)
    {
        input.AddFlag("required", field.IsRequired && type is not (InputTypes.Range or "color"));
        input.AddFlag("multiple", type == InputTypes.File && field.Traits.IsList);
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

    /// <summary>One input for each item.</summary>
    private void WriteList(TagHelperContext context, TagHelperOutput output, FormField field, Box box)
    {
        // An empty list gets an input to type in, except a list of strings, where even an empty input would be an item.
        var offersBlank = box.Type != InputTypes.Hidden && field.Traits.Kind != FieldKind.Text;
        var texts = field.Texts.Count == 0 && offersBlank ? [""] : field.Texts;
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
        var own = new OwnAttributes(context, output);
        var isSwitch = type == InputTypes.Checkbox && field.Traits is { Kind: FieldKind.Boolean, IsList: false };
        var off = isSwitch ? HiddenField(own, field, "false") : EmptyField(own, field);
        if (isSwitch)
        {
            WriteChoice(Open(context, output), field, type, field.Id, own.Text("value") ?? "true").End(off);
        }
        else if (own.Text("value") is { } value)
        {
            WriteChoice(Open(context, output), field, type, FieldMarkup.ChoiceId(field, value), value).End(off);
        }
        else
        {
            WriteGroup(context, output, field, type);
            output.PostElement.AppendHtml(off);
        }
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
        input.AddFlag("checked", field.Holds(value));

        // On a checkbox it would mean that this very box must be ticked.
        input.AddFlag("required", type == InputTypes.Radio && field.IsRequired);
        FieldMarkup.AddErrorState(input, field);
        return input;
    }

    /// <summary>An input that is typed in.</summary>
    private readonly record struct Box(string Type, bool IsOwnType, string Id, string Text);
}
