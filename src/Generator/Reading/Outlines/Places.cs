using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Turns locations into places, and back.</summary>
internal static class Places
{
    private const string Map = "MapUrlFramework";

    /// <summary>The place of a location in a declaration.</summary>
    public static Place Of(Location? location) =>
        location?.SourceTree is { } tree ? FileOutline.Of(tree).Around(location.SourceSpan).PlaceOf(location.SourceSpan) : Place.Project;

    /// <summary>The place of a line in a file that is not C#.</summary>
    public static Place Of(string path, TextLine line) => new LinePlace(path, line.LineNumber, line.Start, line.Span.Length);

    /// <summary>Where a place is now. A declaration's location is backed by the compilation's tree, as <c>#pragma</c> needs.</summary>
    public static Location Locate(this Place place, Compilation compilation) => place switch
    {
        LinePlace line => Location.Create(line.Path, new(line.Start, line.Length), new(new(line.Line, 0), new(line.Line, line.Length))),
        DeclarationPlace declaration => Find(declaration, compilation) ?? Location.None,
        _ => Location.None,
    };

    /// <summary>The calls that map the project together with its libraries.</summary>
    public static IEnumerable<Location> MapCalls(Compilation compilation) => compilation.SyntaxTrees
        .Where(static tree => tree.GetText().ToString().Contains(Map))
        .SelectMany(static tree => tree.GetRoot().DescendantNodes().OfType<InvocationExpressionSyntax>())
        .Where(static call => call.Expression.GetLastToken() is { ValueText: Map, Parent: IdentifierNameSyntax })
        .Select(static call => call.GetLocation());

    private static Location? Find(DeclarationPlace place, Compilation compilation)
    {
        foreach (var file in compilation.SyntaxTrees.Where(tree => tree.FilePath == place.Path).Select(FileOutline.Of))
        {
            var outlines = file.Types.Select(static type => type.Outline).Append(file.Head);
            if (outlines.FirstOrDefault(outline => outline.Hash.Value == place.Outline) is { } found)
            {
                return Location.Create(file.Tree, found.SpanOf(place));
            }
        }

        return null;
    }
}
