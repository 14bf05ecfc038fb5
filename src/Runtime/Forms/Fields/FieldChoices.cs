using System.Numerics;
using UrlFramework.Binding;
using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Forms;

/// <summary>What a select, a radio button or a checkbox needs to know of its field's place.</summary>
internal static class FieldChoices
{
    /// <summary>The members of an enum or a bool, with their labels. Any other type has none.</summary>
    public static List<(string Value, string Label)> Choices(this FormNode node) => node.Traits.Kind == FieldKind.Boolean
        ? [("true", FieldWording.Current.Translate("Yes")), ("false", FieldWording.Current.Translate("No"))]
        : node.EnumChoices();

    /// <summary>An enum's members in the order declared: the first name of each value, and of flags only the single ones.</summary>
    public static List<(string Value, string Label)> EnumChoices(this FormNode node)
    {
        if (node is not { Member.Choices: { } members, ValueCodec: { } codec })
        {
            return [];
        }

        List<Enum> seen = [];
        List<(string, string)> choices = [];
        foreach (var (name, label) in members())
        {
            if (codec.ParseAny(name) is Enum value && !seen.Contains(value) && (!codec.IsFlags || BitOperations.IsPow2(FlagBits.Of(value))))
            {
                seen.Add(value);
                choices.Add((name, FieldWording.Current.Translate(label ?? name)));
            }
        }

        return choices;
    }

    /// <summary>Whether it has a choice's value, as its own or as one of its items or flags. Texts that mean the same count.</summary>
    public static bool Holds(this FormNode node, string choice)
    {
        var texts = node.Texts;
        if (texts.Count == 0)
        {
            // Flags have no text if one of their bits has no name, so their value is asked.
            var wanted = node.Traits.IsFlags && node.Entered is null ? FlagBits.Of(node.ValueCodec!.ParseField(choice)) : 0;
            return choice.Length == 0 || (wanted != 0 && (FlagBits.Of(node.ShownValue) & wanted) == wanted);
        }

        if (texts.Count > 1 && node.Shape is BooleanCodec)
        {
            texts = [node.Text];
        }

        return texts.Contains(choice) || (node.ValueCodec is { KeepsBlank: false } codec && HasValue(texts, codec, choice));
    }

    /// <summary>The texts of its items or flags that none of some choices stands for.</summary>
    public static IEnumerable<string> TextsBeyond(this FormNode node, IEnumerable<string> choices)
    {
        if (node.ValueCodec is not { } codec)
        {
            return [];
        }

        var offered = choices.Select(codec.ParseField).ToHashSet();
        return node.Texts.Distinct().Where(text => text.Length > 0 && IsBeyond(codec.ParseField(text)));

        bool IsBeyond(object? value) =>
            node.Shape is Codec { IsFlags: true } ? value is null || FlagBits.Beyond(value, offered) != 0 : !offered.Contains(value);
    }

    /// <summary>Whether a control must not send another text for it. Nobody chose a mere zero, or the blank of a new form.</summary>
    public static bool MustKeepItsText(this FormNode node) => node.Text.Length == 0
        ? node.Entered is not null || node.Parent?.Value is not null || node.IsInOptionalModel
        : node.Entered is not null || node.Traits.IsNullable || !Equals(node.ShownValue, node.Shape.Zero);

    /// <summary>
    /// Whether a page must send an empty field to say that nothing is chosen, because sending none gives a default. A list of strings
    /// or of nullable values gets none, since it would take that field for an item.
    /// </summary>
    public static bool NeedsEmptyField(this FormNode node) =>
        node.Shape is Codec { IsFlags: true } or ListShape { Item: Codec { KeepsBlank: false }, HasNullableItems: false }
        && node.HasDefaultTexts;

    private static bool HasValue(IReadOnlyList<string> texts, Codec codec, string choice)
    {
        var wanted = codec.ParseField(choice);
        var flag = codec.IsFlags && wanted is Enum bits && !bits.Equals(codec.Zero) ? bits : null;
        for (var i = 0; wanted is not null && i < texts.Count; i++)
        {
            var held = codec.ParseField(texts[i]);
            if (flag is null ? ChoiceValues.AreSame(wanted, held) : held is Enum flags && flags.HasFlag(flag))
            {
                return true;
            }
        }

        return false;
    }
}
