using System.Xml;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Reads what OpenAPI says of a data action.</summary>
internal static class DocsReader
{
    public static DocsModel Read(CodeText code, IMethodSymbol method, ActionResult result)
    {
        var comment = method.Lineage().Select(Comment).FirstOrDefault(static element => element?.Element("summary") is not null);
        var parameters = comment?.Elements("param").Where(static element => element.Attribute("name") is not null && Text(element) is not null) ?? [];
        var type = result.Value is null ? "void" : result.Model is { TypeKind: not TypeKind.Dynamic } model && code.CanName(model) ? code.Type(model.Underlying()) : null;
        return new DocsModel(
            type,
            result.Model?.IsNullable() == true || result.Value?.IsNullable() == true,
            Text(comment?.Element("summary")),
            Text(comment?.Element("remarks")),
            [.. parameters.SelectMany(static element => new[] { element.Attribute("name")!.Value, Text(element)! })]);
    }

    // From the text, because the compiler parses doc comments only in a project that writes an XML file.
    private static XElement? Comment(IMethodSymbol method)
    {
        var trivia = method.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax().GetLeadingTrivia().ToFullString() ?? "";
        if (!trivia.Contains("///"))
        {
            return null;
        }

        var lines = trivia.Split('\n').Select(static line => line.Trim()).Where(static line => line is ['/', '/', '/', not '/', ..]).Select(static line => line.Substring(3));
        try
        {
            return XElement.Parse($"<doc>{string.Join("\n", lines)}</doc>", LoadOptions.PreserveWhitespace);
        }
        catch (XmlException)
        {
            return null;
        }
    }

    private static string? Text(XElement? element) =>
        element is not null && string.Join(" ", Flatten(element).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)) is { Length: > 0 } text ? text : null;

    private static string Flatten(XNode node) => node switch
    {
        XText text => text.Value,
        XElement { IsEmpty: true } reference => reference.FirstAttribute?.Value ?? " ",
        XElement element => string.Concat(element.Nodes().Select(Flatten)) + (element.Name == "para" ? " " : ""),
        _ => "",
    };
}
