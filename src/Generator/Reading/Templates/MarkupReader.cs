using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;

namespace UrlFramework.Generators.Reading;

/// <summary>Finds the start tags in markup whose C# is blanked out. Comments, scripts and other text hold none.</summary>
internal static class MarkupReader
{
    private static readonly Regex s_tagOrComment = new(@"<!--|<(?<name>[a-zA-Z][^\s/>]*)");

    private static readonly Regex s_attribute = new(
        """\G[\s/]*(?<whole>(?<name>[^\s/>=]+)(\s*=\s*("(?<value>[^"]*)"|'(?<value>[^']*)'|(?<value>[^\s>]*)))?)""",
        RegexOptions.ExplicitCapture);

    public static List<MarkupElement> Read(string markup)
    {
        List<MarkupElement> elements = [];
        var start = s_tagOrComment.Match(markup);
        while (start.Success)
        {
            var position = start.Index + start.Length;
            var name = start.Groups["name"];
            if (name.Success)
            {
                var element = new MarkupElement(name.Value.ToLowerInvariant(), SpanOf(name), ReadAttributes(markup, ref position));
                elements.Add(element);
                position = HoldsText(element) ? Next(markup, "</" + element.Name, position) : position;
            }
            else
            {
                position = Next(markup, "-->", position);
            }

            start = s_tagOrComment.Match(markup, position);
        }

        return elements;
    }

    private static List<MarkupAttribute> ReadAttributes(string markup, ref int position)
    {
        List<MarkupAttribute> attributes = [];
        for (var match = s_attribute.Match(markup, position); match.Success; match = match.NextMatch())
        {
            var name = match.Groups["name"].Value.ToLowerInvariant();
            attributes.Add(new MarkupAttribute(name, match.Groups["value"].Value, SpanOf(match.Groups["whole"])));
            position = match.Index + match.Length;
        }

        return attributes;
    }

    // Razor takes the inside of a script for markup if its type says so.
    private static bool HoldsText(MarkupElement element) => element.Name switch
    {
        "script" => !"text/html".Equals(element.Attribute("type")?.Value, StringComparison.OrdinalIgnoreCase),
        "style" or "textarea" or "title" => true,
        _ => false,
    };

    /// <summary>Where the closing text is. An element that lacks it closed itself.</summary>
    private static int Next(string markup, string closing, int position) =>
        Math.Max(position, markup.IndexOf(closing, position, StringComparison.OrdinalIgnoreCase));

    private static TextSpan SpanOf(Group group) => new(group.Index, group.Length);
}
