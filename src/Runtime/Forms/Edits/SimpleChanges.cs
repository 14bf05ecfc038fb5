using UrlFramework.Binding;
using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Forms;

/// <summary>What a simple value, or a list of them, becomes. Each method gives the current object itself if nothing was changed.</summary>
internal static class SimpleChanges
{
    /// <summary>A simple member or item, for which the form has a value or which it showed.</summary>
    public static object? OfValue(FormNode node, Codec codec, object? value, object? current)
    {
        if (node.Shown?.Boxes is { } boxes && (codec.IsFlags || node.Sent is null))
        {
            var offered = boxes.ConvertAll(codec.ParseField);
            return codec.IsFlags ? OfFlags(node, codec, offered, current) : Unticked(node, codec, offered, current);
        }

        if (node.Sent is SentFields { Texts: { } texts })
        {
            if (IsUnchanged(node, codec, current))
            {
                return current;
            }

            value = texts is [""] && IsClearedToNull(node) ? null : value;
        }

        return AreIdentical(codec, value, current) ? current : value;
    }

    /// <summary>The items of a repeated field. Those that the visitor left alone are the stored objects.</summary>
    public static List<object?> OfItems(FormNode node, Codec codec, List<object?> sent, List<object?> stored)
    {
        if (node.Shown?.Boxes is { } boxes)
        {
            var offered = boxes.Select(text => ChoiceOf(codec, text)).ToHashSet();
            var ticked = sent.Select(item => ChoiceOf(codec, TextOf(node, codec, item))).ToHashSet();
            var held = stored.ToLookup(item => ChoiceOf(codec, TextOf(node, codec, item)));
            if (ticked.All(held.Contains) && held.All(same => ticked.Contains(same.Key) || !offered.Contains(same.Key)))
            {
                return stored;
            }

            var unseen = held.Where(same => !offered.Contains(same.Key) && !ticked.Contains(same.Key)).SelectMany(static same => same);
            return [.. sent.Select(item => held[ChoiceOf(codec, TextOf(node, codec, item))].FirstOrDefault() ?? item), .. unseen];
        }

        // A null item has no input.
        var shown = stored.FindAll(static item => item is not null);
        var unused = shown.ToLookup(item => Canonical(codec, BrowserText.Sent(node.Shown?.Control, node.Traits, TextOf(node, codec, item))))
            .ToDictionary(static same => same.Key, static same => new Queue<object?>(same));
        var items = sent.ConvertAll(item =>
            unused.GetValueOrDefault(Canonical(codec, TextOf(node, codec, item)))?.TryDequeue(out var twin) == true ? twin : item);
        return items.SequenceEqual(shown, ReferenceEqualityComparer.Instance) ? stored : items;
    }

    /// <summary>Whether the text that was sent is what a browser would send for the current value.</summary>
    public static bool IsUnchanged(FormNode node, Codec codec, object? current)
    {
        var (sent, own, control) = (SentText(node, codec), TextOf(node, codec, current), node.Shown?.Control);
        if (sent == own || Canonical(codec, sent) == Canonical(codec, BrowserText.Sent(control, node.Traits, own)))
        {
            return true;
        }

        return control is [BrowserText.Choice] && ChoiceValues.AreSame(codec.ParseField(sent), codec.ParseField(own));
    }

    /// <summary>The value of a field that binding has not given one, because it took the field's model for absent.</summary>
    public static object? Read(FormNode node, Codec codec) =>
        SentText(node, codec) is { Length: > 0 } text ? codec.ParseField(text) : Nothing(node, codec);

    // With AllowEmptyStrings, [Required] takes the empty text and refuses null.
    private static bool IsClearedToNull(FormNode node) =>
        node is { Key: null, Member: { Checks: not [{ IsRequired: true }, ..] } member } && member.Is(MemberRules.Nullable);

    private static object? Nothing(FormNode node, Codec codec)
    {
        if (IsClearedToNull(node))
        {
            return null;
        }

        return codec.KeepsBlank ? codec.ParseField("") : codec.Zero;
    }

    /// <summary>One checkbox that was not sent, which changes the member only if it was ticked.</summary>
    private static object? Unticked(FormNode node, Codec codec, List<object?> offered, object? current)
    {
        var wasTicked = current is true || offered.Exists(choice => ChoiceValues.AreSame(choice, current));
        if (!wasTicked || current is false)
        {
            return current;
        }

        // A type with no empty value, such as an enum with no zero, keeps what it has.
        var off = codec.WhenAbsent ?? Nothing(node, codec);
        return (off is null ? IsClearedToNull(node) : codec.IsDefined(off)) ? off : current;
    }

    private static object? OfFlags(FormNode node, Codec codec, List<object?> offered, object? current)
    {
        var ticked = (node.Sent?.Texts ?? []).Aggregate(0UL, (bits, text) => bits | FlagBits.Of(codec.ParseField(text)));
        var next = ticked | FlagBits.Beyond(current, offered);
        return next == FlagBits.Of(current) ? current : Enum.ToObject(codec.Type, next);
    }

    private static string TextOf(FormNode node, Codec codec, object? value) =>
        string.Join(',', ValueTexts.Of(codec, node.Member, value) ?? []);

    /// <summary>The one text that the entries of a field amount to.</summary>
    private static string SentText(FormNode node, Codec codec)
    {
        var texts = (node.Sent?.Texts ?? []).Where(text => codec.KeepsBlank || !string.IsNullOrWhiteSpace(text)).ToList();
        if (codec.IsFlags)
        {
            return string.Join(',', texts);
        }

        var ticked = codec is BooleanCodec ? texts.Find(static text => BooleanCodec.Read(text) == true) : null;
        return ticked ?? texts.FirstOrDefault() ?? "";
    }

    /// <summary>The same for all texts that give exactly one value, such as <c>on</c> and <c>true</c>, but not 7.5 and 7.50.</summary>
    private static string Canonical(Codec codec, string text)
    {
        text = BrowserText.AfterHtml(text);
        return text.Length > 0 && codec.ParseField(text) is { } value ? codec.FormatAny(value) ?? text : text;
    }

    /// <summary>Equal for all texts that tick the same box.</summary>
    private static object ChoiceOf(Codec codec, string text) =>
        codec.ParseField(text) is ValueType value ? value : Canonical(codec, text);

    private static bool AreIdentical(Codec codec, object? a, object? b)
    {
        if (a is byte[] left && b is byte[] right)
        {
            return left.SequenceEqual(right);
        }

        return Equals(a, b) && (a is null || codec.FormatAny(a) == codec.FormatAny(b!));
    }
}
