namespace UrlFramework.Generators.Model;

/// <summary>Where a fault stands. It holds no syntax, so it can be kept from one compilation to the next.</summary>
internal abstract record Place
{
    /// <summary>The project as a whole.</summary>
    public static Place Project { get; } = new ProjectPlace();

    private sealed record ProjectPlace : Place;
}

/// <summary>Part of a declaration, counted in the tokens outside bodies, so that editing a body or a comment does not move it.</summary>
/// <param name="File">The fingerprint of the file's path and declarations.</param>
/// <param name="FirstToken">The number of its first token.</param>
/// <param name="LastToken">The number of its last token.</param>
internal sealed record DeclarationPlace(ulong File, int FirstToken, int LastToken) : Place;

/// <summary>A line of a file that is not C#.</summary>
/// <param name="Path">The file's full path.</param>
/// <param name="Line">The line's number, from 0.</param>
/// <param name="Start">Where the line starts in the file's text.</param>
/// <param name="Length">The line's length.</param>
internal sealed record LinePlace(string Path, int Line, int Start, int Length) : Place;
