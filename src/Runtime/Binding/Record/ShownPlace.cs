using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>What a posted form says that it showed in one place: the whole, a member or a row.</summary>
internal sealed class ShownPlace
{
    private Dictionary<string, ShownPlace>? _below;

    /// <summary>Its control and that control's settings; null if the page did not note them.</summary>
    public string[]? Control { get; private set; }

    /// <summary>The values that could be ticked or chosen; null if it had no such control.</summary>
    public List<string>? Boxes { get; private set; }

    /// <summary>Its rows; null if the page did not show it as rows. Repeated inputs have an empty list.</summary>
    public List<ShownRow>? Rows { get; private set; }

    /// <summary>Whether sending nothing for it means that the visitor has emptied it.</summary>
    public bool CanBeEmptied => Boxes is not null || Rows is not null;

    /// <summary>The places below it, by a member's C# name or a row's key.</summary>
    public IEnumerable<KeyValuePair<string, ShownPlace>> Places => _below ?? [];

    public ShownPlace? Below(string step) => _below?.GetValueOrDefault(step);

    public ShownPlace Enter(string step)
    {
        _below ??= [];
        return Below(step) ?? (_below[step] = new ShownPlace());
    }

    public void ShowAsRows() => Rows ??= [];

    /// <summary>Takes in a note. One that is not understood, or does not fit the shape of this place, says nothing.</summary>
    public void Add(string word, string[] parts, Shape shape)
    {
        switch (word)
        {
            case PageNotes.Control when parts.Length > 0:
                Control = parts;
                break;
            case PageNotes.Boxes when shape is Codec or ListShape { Item: Codec }:
                (Boxes ??= []).AddRange(parts);
                break;
            case PageNotes.Rows when shape is CollectionShape:
                (Rows ??= []).AddRange(ShownRow.Read(parts));
                break;
        }
    }
}
