namespace UrlFramework.Binding;

/// <summary>A value whose bytes could not be decoded. It has U+FFFD in their place, and is only fit to be shown again.</summary>
internal sealed record DamagedText(string Text);
