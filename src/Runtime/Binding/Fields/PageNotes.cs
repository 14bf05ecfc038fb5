namespace UrlFramework.Binding;

/// <summary>
/// The text of the hidden fields in which a form says what it showed. A note about the field <c>tags</c> is sent as
/// <c>tags:shown</c>. Its value is a word, and then escaped parts with a space before each.
/// </summary>
internal static class PageNotes
{
    public const string Suffix = ":shown";

    /// <summary>The form has a note for every control that sends nothing when it is off.</summary>
    public const string Form = "form";

    /// <summary>The parts are the values of the field's enabled checkboxes, or of the options of its multiple select.</summary>
    public const string Boxes = "boxes";

    /// <summary>The parts are the field's control and its settings. It is noted only if it cannot hold its text exactly.</summary>
    public const string Control = "control";

    /// <summary>Each part is a row of the collection, as <see cref="ShownRow"/> writes it.</summary>
    public const string Rows = "rows";

    public static ReadOnlySpan<byte> Utf8Suffix => ":shown"u8;

    public static string Write(string word, params IEnumerable<string> parts) =>
        string.Join(' ', parts.Select(Uri.EscapeDataString).Prepend(word));

    public static (string Word, string[] Parts) Read(string note)
    {
        var words = note.Split(' ');
        return (words[0], Array.ConvertAll(words[1..], Uri.UnescapeDataString));
    }
}
