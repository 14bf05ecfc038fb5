using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>An element that Razor gave tag helpers.</summary>
/// <param name="Tag">Its name, in lower case.</param>
internal sealed record TagHelperUse(string Tag)
{
    /// <summary>The names of its attributes, in lower case.</summary>
    public HashSet<string> Attributes { get; } = [];

    public List<ITypeSymbol> Helpers { get; } = [];

    /// <summary>What a helper's <c>Model</c> property is set to.</summary>
    public ExpressionSyntax? Model { get; set; }

    /// <summary>Whether an element could be this one. Razor's output keeps no position for markup.</summary>
    public bool LooksLike(MarkupElement element) =>
        (element.Name == Tag || element.Name.EndsWith(":" + Tag, StringComparison.Ordinal))
        && Attributes.SetEquals(element.Attributes.Select(static attribute => attribute.Name));
}

/// <summary>Reads from a template's class which tag helpers Razor chose, so that its rules need no copy here.</summary>
internal static class TagHelperReader
{
    public static List<TagHelperUse> Read(INamedTypeSymbol template, SyntaxNode declaration)
    {
        var fields = template.GetMembers().OfType<IFieldSymbol>().ToLookup(static field => field.Name);
        if (!fields.Contains("__tagHelperRunner"))
        {
            return [];
        }

        List<TagHelperUse> uses = [];
        foreach (var statement in declaration.DescendantNodes().OfType<ExpressionStatementSyntax>())
        {
            if (ScopeCall(statement) is { } begin && NameOf(begin) == "Begin" && FirstText(begin) is { } tag)
            {
                var use = new TagHelperUse(tag);
                var following = statement.Parent!.ChildNodes().SkipWhile(node => node != statement).Skip(1);
                foreach (var step in following.OfType<ExpressionStatementSyntax>().TakeWhile(static next => ScopeCall(next) is null))
                {
                    Note(use, step.Expression, fields);
                }

                uses.Add(use);
            }
        }

        return uses;
    }

    private static void Note(TagHelperUse use, ExpressionSyntax step, ILookup<string, IFieldSymbol> fields)
    {
        switch (step)
        {
            case AssignmentExpressionSyntax { Left: IdentifierNameSyntax helper, Right: InvocationExpressionSyntax call }
                when NameOf(call) == "CreateTagHelper":
                use.Helpers.AddRange(fields[helper.Identifier.ValueText].Select(static field => field.Type));
                break;
            case AssignmentExpressionSyntax { Left: MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Model" } } assignment:
                use.Model = assignment.Right;
                break;
            case InvocationExpressionSyntax call
                when NameOf(call) is "AddHtmlAttribute" or "AddTagHelperAttribute" or "BeginAddHtmlAttributeValues":
                use.Attributes.Add(FirstText(call) ?? NameInField(call, fields) ?? "");
                break;
        }
    }

    // An attribute with a constant value is made once, in a static field.
    private static string? NameInField(InvocationExpressionSyntax call, ILookup<string, IFieldSymbol> fields)
    {
        var field = fields[call.ArgumentList.Arguments.ToString()].FirstOrDefault();
        return field is null ? null : FirstText(field.DeclaringSyntaxReferences[0].GetSyntax());
    }

    /// <summary>The call that begins or ends an element, if the statement is one.</summary>
    private static InvocationExpressionSyntax? ScopeCall(ExpressionStatementSyntax statement) => statement.Expression
        is AssignmentExpressionSyntax { Left: IdentifierNameSyntax { Identifier.ValueText: "__tagHelperExecutionContext" } } assignment
        ? assignment.Right as InvocationExpressionSyntax
        : null;

    private static string? NameOf(InvocationExpressionSyntax call) => call.Expression switch
    {
        MemberAccessExpressionSyntax member => member.Name.Identifier.ValueText,
        SimpleNameSyntax name => name.Identifier.ValueText,
        _ => null,
    };

    private static string? FirstText(SyntaxNode node) =>
        node.DescendantNodes().OfType<LiteralExpressionSyntax>().FirstOrDefault()?.Token.ValueText.ToLowerInvariant();
}
