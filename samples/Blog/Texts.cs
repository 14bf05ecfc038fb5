namespace Blog;

/// <summary>Names the translations in <c>Texts.de.resx</c>. The key of each is its English text.</summary>
public sealed class Texts
{
    /// <summary>The languages on offer. The first is the default.</summary>
    public static readonly string[] Languages = ["en", "de"];
}
