namespace UrlFramework.Generators.Model;

/// <summary>Where a fault stands. It holds no syntax, so it can be kept from one compilation to the next.</summary>
internal abstract record Place
{
    /// <summary>The project as a whole.</summary>
    public static Place Project { get; } = new ProjectPlace();

    /// <summary>Each call of <c>MapUrlFramework()</c>. A clash between two libraries is a fault only where both are mapped.</summary>
    public static Place MapCall { get; } = new MapCallPlace();

    private sealed record ProjectPlace : Place;

    private sealed record MapCallPlace : Place;
}

/// <summary>Part of a declaration, counted in the tokens outside bodies, so that editing a body or a comment does not move it.</summary>
/// <param name="Path">Its file's path.</param>
/// <param name="Outline">The fingerprint of the top-level type that it is in, or of the file's head.</param>
/// <param name="FirstToken">The number of its first token.</param>
/// <param name="LastToken">The number of its last token.</param>
internal sealed record DeclarationPlace(string Path, ulong Outline, int FirstToken, int LastToken) : Place;

/// <summary>A line of a file that is not C#.</summary>
/// <param name="Path">The file's full path.</param>
/// <param name="Line">The line's number, from 0.</param>
/// <param name="Start">Where the line starts in the file's text.</param>
/// <param name="Length">The line's length.</param>
internal sealed record LinePlace(string Path, int Line, int Start, int Length) : Place;
