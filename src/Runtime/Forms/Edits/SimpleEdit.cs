using UrlFramework.Binding;
using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Forms;

/// <summary>What a form does to a simple value, or to a list of them. What was not changed is given back as the same object.</summary>
/// <param name="node">The place of the value or the list.</param>
/// <param name="codec">The codec of the value, or of the items.</param>
internal sealed class SimpleEdit(FormNode node, Codec codec)
{
    private string[]? Control => node.Recorded?.Control;

    /// <summary>Whether an empty text stands for null. Not under [Required], which with AllowEmptyStrings refuses only null.</summary>
    private bool IsClearedToNull => node is { Key: null, Member: { IsRequired: false } member } && member.Is(MemberRules.Nullable);

    private object? EmptyValue => codec switch
    {
        _ when IsClearedToNull => null,
        { KeepsBlank: true } => codec.ParseField(""),
        _ => codec.Zero,
    };

    /// <summary>What a simple member or item becomes, given what binding made for it and what the target has.</summary>
    public object? Merge(object? value, object? current)
    {
        if (node.Recorded?.Boxes is { } boxes && (codec.IsFlags || node.Sent is null))
        {
            var offered = boxes.ConvertAll(codec.ParseField);
            return codec.IsFlags ? MergeFlags(offered, current) : Untick(offered, current);
        }

        if (node.Sent is SentAsFields { Texts: { } texts })
        {
            if (IsUnchanged(current))
            {
                return current;
            }

            value = texts is [""] && IsClearedToNull ? null : value;
        }

        return codec.AreIdentical(value, current) ? current : value;
    }

    /// <summary>The items of a repeated field. Those that the visitor left alone are the stored objects.</summary>
    public List<object?> MergeItems(List<object?> sent, List<object?> stored) =>
        node.Recorded?.Boxes is { } boxes ? MergeTicked(boxes, sent, stored) : MergeTyped(sent, stored);

    /// <summary>Whether the text that was sent is what a browser would send for the current value.</summary>
    public bool IsUnchanged(object? current)
    {
        var (sent, own) = (SentText(), TextOf(current));
        if (sent == own || Canonical(sent) == FromBrowser(own))
        {
            return true;
        }

        return Control is [BrowserText.Choice] && ChoiceValues.AreSame(codec.ParseField(sent), codec.ParseField(own));
    }

    /// <summary>The value of a field that binding has not given one, because it took the field's model for absent.</summary>
    public object? ReadSent() => SentText() is { Length: > 0 } text ? codec.ParseField(text) : EmptyValue;

    /// <summary>The items of checkboxes or a multiple select. A stored item that had no enabled box stays.</summary>
    private List<object?> MergeTicked(List<string> boxes, List<object?> sent, List<object?> stored)
    {
        var choices = sent.ConvertAll(item => ChoiceOf(TextOf(item)));
        var (offered, ticked) = (boxes.Select(ChoiceOf).ToHashSet(), choices.ToHashSet());
        var held = stored.ToLookup(item => ChoiceOf(TextOf(item)));
        var notSent = held.Where(same => !ticked.Contains(same.Key)).ToList();
        var unseen = notSent.FindAll(same => !offered.Contains(same.Key));
        if (ticked.All(held.Contains) && unseen.Count == notSent.Count)
        {
            return stored;
        }

        return [.. sent.Zip(choices, (item, choice) => held[choice].FirstOrDefault() ?? item), .. unseen.SelectMany(static same => same)];
    }

    /// <summary>The items of a list that has one input for each. A page shows none for an item that is null.</summary>
    private List<object?> MergeTyped(List<object?> sent, List<object?> stored)
    {
        var shown = stored.FindAll(static item => item is not null);
        var unused = shown.GroupBy(item => FromBrowser(TextOf(item)))
            .ToDictionary(static same => same.Key, static same => new Queue<object?>(same));
        var items = sent.ConvertAll(item =>
            unused.GetValueOrDefault(Canonical(TextOf(item)))?.TryDequeue(out var twin) == true ? twin : item);
        return items.SequenceEqual(shown, ReferenceEqualityComparer.Instance) ? stored : items;
    }

    /// <summary>One checkbox that was not sent, which changes the member only if it was ticked.</summary>
    private object? Untick(List<object?> offered, object? current)
    {
        var wasTicked = current is true || offered.Exists(choice => ChoiceValues.AreSame(choice, current));
        if (!wasTicked || current is false)
        {
            return current;
        }

        // A type with no empty value, such as an enum with no zero, keeps what it has.
        var off = codec.WhenAbsent ?? EmptyValue;
        var canBeOff = off is null ? IsClearedToNull : codec.IsDefined(off);
        return canBeOff ? off : current;
    }

    private object? MergeFlags(List<object?> offered, object? current)
    {
        var ticked = (node.Sent?.Texts ?? []).Aggregate(0UL, (bits, text) => bits | FlagBits.Of(codec.ParseField(text)));
        var next = ticked | FlagBits.Beyond(current, offered);
        return next == FlagBits.Of(current) ? current : Enum.ToObject(codec.Type, next);
    }

    private string TextOf(object? value) => string.Join(',', ValueTexts.Of(codec, node.Member, value) ?? []);

    /// <summary>The one text that the entries of a field amount to.</summary>
    private string SentText()
    {
        var texts = (node.Sent?.Texts ?? []).Where(text => codec.KeepsBlank || !string.IsNullOrWhiteSpace(text)).ToList();
        if (codec.IsFlags)
        {
            return string.Join(',', texts);
        }

        var ticked = codec is BooleanCodec ? texts.Find(static text => BooleanCodec.Read(text) == true) : null;
        return ticked ?? texts.FirstOrDefault() ?? "";
    }

    /// <summary>The canonical form of what a browser sends back for a text that is left alone.</summary>
    private string FromBrowser(string text) => Canonical(BrowserText.Sent(Control, node.Traits, text));

    /// <summary>The same for all texts that give exactly one value, such as <c>on</c> and <c>true</c>, but not 7.5 and 7.50.</summary>
    private string Canonical(string text)
    {
        text = BrowserText.AfterHtml(text);
        return text.Length > 0 && codec.ParseField(text) is { } value ? codec.FormatAny(value) ?? text : text;
    }

    /// <summary>Equal for all texts that tick the same box.</summary>
    private object ChoiceOf(string text) => codec.ParseField(text) is ValueType value ? value : Canonical(text);
}
