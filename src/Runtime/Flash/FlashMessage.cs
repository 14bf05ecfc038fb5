namespace UrlFramework;

/// <summary>A message for the user. Its text is plain text, which a template encodes like any other.</summary>
/// <param name="Text">What the user is told.</param>
/// <param name="Kind">A label for styling, such as <c>normal</c> or <c>error</c>.</param>
public sealed record FlashMessage(string Text, string Kind)
{
    /// <summary>Whether <see cref="Kind"/> is <c>error</c>.</summary>
    public bool IsError => Kind == "error";

    /// <summary>The message's text.</summary>
    public override string ToString() => Text;
}
