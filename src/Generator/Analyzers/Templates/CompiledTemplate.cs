using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>A Razor template's text, and the class that was compiled from it.</summary>
internal sealed class CompiledTemplate
{
    private CompiledTemplate(Template template, SourceText text, INamedTypeSymbol type, SyntaxNode declaration)
    {
        Template = template;
        Text = text;
        Class = type;
        Declaration = declaration;
    }

    public Template Template { get; }

    public SourceText Text { get; }

    public INamedTypeSymbol Class { get; }

    public SyntaxNode Declaration { get; }

    /// <summary>The type that its <c>@model</c> names; null if it takes any model.</summary>
    public ITypeSymbol? ModelType => RazorClasses.ModelOfTemplate(Class);

    /// <summary>The start tags of its markup, in order.</summary>
    public List<MarkupElement> Elements =>
        field ??= MarkupReader.Read(RazorSource.Markup(Text, Template.File.Path, Declaration.SyntaxTree));

    /// <summary>The elements that Razor gave tag helpers, in order.</summary>
    public List<TagHelperUse> TagHelperUses => field ??= TagHelperReader.Read(Class, Declaration);

    public static CompiledTemplate? Of(Template template, Compilation compilation)
    {
        if (template.Model.ClassName is not { } name
            || compilation.Assembly.GetTypeByMetadataName(name) is not { } type
            || type.DeclaringSyntaxReferences.FirstOrDefault(static part => SourceFiles.IsView(part.SyntaxTree)) is not { } declaration
            || template.File.GetText() is not { } text
            || IsOlder(declaration.SyntaxTree, text))
        {
            return null;
        }

        return new CompiledTemplate(template, text, type, declaration.GetSyntax());
    }

    public Location At(TextSpan span) => Location.Create(Template.File.Path, span, Text.Lines.GetLinePositionSpan(span));

    /// <summary>The first line that starts with a directive, or else the first of all.</summary>
    public Location AtDirective(string directive)
    {
        var lines = Text.Lines.Where(line => line.ToString().TrimStart().StartsWith(directive, StringComparison.Ordinal));
        return At(lines.DefaultIfEmpty(Text.Lines[0]).First().Span);
    }

    // Razor starts its output with the checksum of the text that it compiled.
    private static bool IsOlder(SyntaxTree generated, SourceText text)
    {
        if (generated.GetRoot().GetLeadingTrivia() is not [var first, ..]
            || first.GetStructure() is not PragmaChecksumDirectiveTriviaSyntax pragma)
        {
            return false;
        }

        var compiled = pragma.Bytes.ValueText;
        var current = string.Concat(text.GetChecksum().Select(static value => value.ToString("x2", CultureInfo.InvariantCulture)));
        return compiled.Length == current.Length && !compiled.Equals(current, StringComparison.OrdinalIgnoreCase);
    }
}
