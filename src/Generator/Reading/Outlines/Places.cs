using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Turns locations into places, and back.</summary>
internal static class Places
{
    /// <summary>The place of a location in a declaration.</summary>
    public static Place Of(Location? location) =>
        location?.SourceTree is { } tree ? FileOutline.Of(tree).PlaceOf(location.SourceSpan) : Place.Project;

    /// <summary>The place of a line in a file that is not C#.</summary>
    public static Place Of(string path, TextLine line) => new LinePlace(path, line.LineNumber, line.Start, line.Span.Length);

    /// <summary>Where a place is now. A declaration's location is backed by the compilation's tree, as <c>#pragma</c> needs.</summary>
    public static Location Locate(this Place place, Compilation compilation)
    {
        if (place is LinePlace line)
        {
            var lineSpan = new LinePositionSpan(new(line.Line, 0), new(line.Line, line.Length));
            return Location.Create(line.Path, new TextSpan(line.Start, line.Length), lineSpan);
        }

        if (place is DeclarationPlace declaration
            && compilation.SyntaxTrees.FirstOrDefault(tree => FileOutline.Of(tree).Declarations == declaration.File) is { } file)
        {
            return Location.Create(file, FileOutline.Of(file).SpanOf(declaration));
        }

        return Location.None;
    }
}
