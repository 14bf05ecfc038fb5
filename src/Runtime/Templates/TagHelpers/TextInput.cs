using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UrlFramework.Binding;
using UrlFramework.Forms;
using UrlFramework.Infrastructure;
using UrlFramework.Shared;

namespace UrlFramework.Templates;

/// <summary>An <c>input</c> that is no checkbox or radio button.</summary>
/// <param name="Field">Its field.</param>
/// <param name="Type">The type that it should have.</param>
/// <param name="IsOwnType">Whether the user wrote that type, which then stays whatever the text is.</param>
/// <param name="Text">The text that it should hold.</param>
internal readonly record struct TextInput(FormField Field, string Type, bool IsOwnType, string Text)
{
    /// <summary>The text of a hidden input. Nobody can fill that in, so where there is no value it must bind as the default.</summary>
    public static string HiddenText(FormNode node)
    {
        var text = node.Text;
        if (node is not { Entered: null, Key: null, Parent.Value: null, Shape: Codec { Zero: { } zero } codec, Member: { } member })
        {
            return text;
        }

        if (member.Is(MemberRules.HasDefault))
        {
            // Each copy of a blank row is to get a GUID of its own from the initializer.
            return zero is Guid && node.Parent.Parent is not null ? "" : text;
        }

        var isDemanded = member.Is(MemberRules.MustBeSent) || member.IsRequired;
        var staysBlank = member.Is(MemberRules.Nullable) || (isDemanded && !member.Is(MemberRules.Key));
        return text.Length > 0 || staysBlank ? text : codec.FormatAny(zero) ?? "";
    }

    public void Write(in Element input, string id)
    {
        var (type, value) = AsShown();
        input.Add("type", type);
        input.Add("name", Field.Name);
        input.Add("id", id);
        input.Add("value", value);
        if (type != InputTypes.Hidden)
        {
            AddLimits(input, type, value ?? "");
            FieldMarkup.AddErrorState(input, Field);
        }

        input.End();
    }

    /// <summary>The control and its settings, for the form's record; null if the server can tell what it sends without them.</summary>
    public string[]? ControlToNote(TagHelperOutput output)
    {
        var traits = Field.Traits;
        if (Type == InputTypes.Range)
        {
            var step = InputTypes.NeedsAnyStep(Type, traits.Kind, Text) ? "any" : "";
            return [Type, output.Own("min") ?? traits.Min ?? "", output.Own("max") ?? traits.Max ?? "", output.Own("step") ?? step];
        }

        // The type that the helper picks holds any number or time as the server expects, and any text that is one trimmed line.
        var isTidy = !traits.IsList && Text.AsSpan().Trim().Length == Text.Length && !Text.AsSpan().ContainsAny('\r', '\n');
        var isUsual = !IsOwnType && Type != InputTypes.Hidden && (isTidy || traits.Kind is not (FieldKind.Text or FieldKind.Other));
        if (isUsual || Type == InputTypes.File)
        {
            return null;
        }

        var type = AsShown().Type;
        var standsForNothing = type == InputTypes.Hidden && Text != Field.Text && !traits.IsList;
        return standsForNothing || FieldMarkup.IsLossy(type, Field) ? [type] : null;
    }

    /// <summary>The type and the value that are written. A secret has no value.</summary>
    private (string Type, string? Value) AsShown()
    {
        if (Type is InputTypes.Password or InputTypes.File || Field.Traits.DataType == DataType.Password)
        {
            return (Type, null);
        }

        // Text that the type cannot hold, such as a mistyped number, must still come back as it was typed.
        return FittedText() is { } value ? (Type, value) : (IsOwnType ? Type : InputTypes.Text, Text);
    }

    /// <summary>The text as an input of its type can hold it; null if it cannot.</summary>
    private string? FittedText() => (Type, Field.Traits.Kind) switch
    {
        _ when Text.Length == 0 => Text,
        (InputTypes.Url, _) when !InputTypes.IsAbsoluteUrl(Text) => null,
        _ when Field.Node.Entered is not null => Fit(Type, Text),

        // A codec wrote these, so they need no check. For a list the text is all its items, and the author's own value is shown instead.
        (InputTypes.Number, FieldKind.Integer) => Text,
        (InputTypes.Date, FieldKind.Date or FieldKind.DateTime) when Text.Length >= DateFormats.Date.Length =>
            Text[..DateFormats.Date.Length],
        _ => Fit(Type, Text),
    };

    private void AddLimits(in Element input, string type, string value)
    {
        var traits = Field.Traits;
        input.AddFlag("required", Field.IsRequired && type is not (InputTypes.Range or InputTypes.Color));
        input.AddFlag("multiple", type == InputTypes.File && traits.IsList);
        input.Add("placeholder", InputTypes.HasLength(type) || type == InputTypes.Number ? Field.Prompt : null);
        if (InputTypes.HasLength(type))
        {
            FieldMarkup.AddLengths(input, Field);
        }
        else if (InputTypes.HasBounds(type))
        {
            var min = Fit(type, traits.Min);
            input.Add("min", min);
            input.Add("max", Fit(type, traits.Max));

            // Steps are counted from the minimum.
            var isOffStep = InputTypes.NeedsAnyStep(type, traits.Kind, value) || InputTypes.NeedsAnyStep(type, traits.Kind, min ?? "");
            input.Add("step", isOffStep ? "any" : null);
        }
    }

    private string? Fit(string type, string? text) => text is null ? null : InputTypes.Fit(type, Field.Traits.Kind, text);
}
