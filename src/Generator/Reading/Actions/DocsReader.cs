using System.Xml;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Reads what OpenAPI says of a data action.</summary>
internal static class DocsReader
{
    private static readonly TypeRef s_stream = new(TypeRefKind.Named, "Stream") { Namespace = "System.IO" };

    public static ActionDocs Read(TypeReader types, IMethodSymbol method, ActionResult result)
    {
        var comment = method.Lineage().Select(Comment).FirstOrDefault(static element => element?.Element("summary") is not null);
        return new ActionDocs(
            ResultType(types, result),
            result.Model?.IsNullable() == true || result.Value?.IsNullable() == true,
            Text(comment?.Element("summary")),
            Text(comment?.Element("remarks")),
            [.. Parameters(comment)])
        {
            TypedResult = result.Value is { } value && DescribesItself(value) && types.CanName(value) ? types.Read(value).NotNull() : null,
        };
    }

    private static bool DescribesItself(ITypeSymbol result) =>
        result.TypeKind != TypeKind.Interface && result.Implements(Symbols.Http + ".Metadata", "IEndpointMetadataProvider");

    private static bool IsStream(ITypeSymbol value) => value switch
    {
        INamedTypeSymbol { TypeArguments: [var body, ..] } when value.IsTupleType || value.Is(Symbols.Ours, "Reply") => IsStream(body),
        _ => value.Inherits("System.IO", "Stream"),
    };

    private static TypeRef? ResultType(TypeReader types, ActionResult result) => result switch
    {
        { Value: null } => TypeRef.Void,
        { Value: { } value } when IsStream(value) => s_stream,
        { Model: { TypeKind: not TypeKind.Dynamic } model } when types.CanName(model) => types.Read(model).NotNull(),
        _ => null,
    };

    private static IEnumerable<(string Name, string Text)> Parameters(XElement? comment)
    {
        foreach (var element in comment?.Elements("param") ?? [])
        {
            if (element.Attribute("name") is { } name && Text(element) is { } text)
            {
                yield return (name.Value, text);
            }
        }
    }

    // The comment is parsed from the source text, because the compiler parses doc comments only if it writes an XML file.
    private static XElement? Comment(IMethodSymbol method)
    {
        var trivia = method.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax().GetLeadingTrivia().ToFullString() ?? "";
        if (!trivia.Contains("///"))
        {
            return null;
        }

        var lines = trivia.Split('\n')
            .Select(static line => line.Trim())
            .Where(static line => line is ['/', '/', '/', not '/', ..])
            .Select(static line => line.Substring(3));
        try
        {
            return XElement.Parse($"<doc>{string.Join("\n", lines)}</doc>", LoadOptions.PreserveWhitespace);
        }
        catch (XmlException)
        {
            return null;
        }
    }

    private static string? Text(XElement? element)
    {
        var words = element is null ? [] : Flatten(element).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return words.Length == 0 ? null : string.Join(" ", words);
    }

    private static string Flatten(XNode node) => node switch
    {
        XText text => text.Value,
        XElement { IsEmpty: true } reference => reference.FirstAttribute?.Value ?? " ",
        XElement element => string.Concat(element.Nodes().Select(Flatten)) + (element.Name == "para" ? " " : ""),
        _ => "",
    };
}
