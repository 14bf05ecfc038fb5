using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UrlFramework.Generators.Reading;

/// <summary>A type, written somewhere, that is or may hold a form.</summary>
/// <param name="Key">Equal for two mentions that mean the same, as long as no type that they name is edited.</param>
/// <param name="Syntax">The type.</param>
/// <param name="Names">The types whose edits can change what it means.</param>
internal sealed record FormMention(string Key, TypeSyntax Syntax, string[] Names);

/// <summary>Finds where C# names <c>Form&lt;T&gt;</c> or its fields, in bodies too, without binding a symbol.</summary>
internal static class FormMentions
{
    public static readonly Regex Start = new(@"\bForm(Fields|Rows)?\s*<");

    private static readonly ConditionalWeakTable<SyntaxTree, FormMention[]> s_known = new();

    public static FormMention[] In(SyntaxTree tree) => s_known.GetValue(tree, Find);

    public static IEnumerable<string> NamesIn(SyntaxNode node) =>
        node.DescendantNodesAndSelf().OfType<SimpleNameSyntax>().Select(static name => name.Identifier.ValueText);

    private static FormMention[] Find(SyntaxTree tree)
    {
        var text = tree.GetText().ToString();
        if (text.IndexOf("Form", StringComparison.Ordinal) < 0)
        {
            return [];
        }

        var root = tree.GetRoot();
        var names = Start.Matches(text).Cast<Match>()
            .Select(match => root.FindToken(match.Index).Parent as GenericNameSyntax)
            .Where(static name => name is { Arity: 1, Identifier.ValueText: "Form" or "FormFields" or "FormRows" });
        return [.. names.Select(name => Mention(name!, FileOutline.Of(tree)))];
    }

    private static FormMention Mention(GenericNameSyntax name, FileOutline file)
    {
        TypeSyntax type = name.Parent is QualifiedNameSyntax qualified && qualified.Right == name ? qualified : name;
        var owners = type.Ancestors().OfType<BaseTypeDeclarationSyntax>().Select(static owner => owner.Identifier.ValueText).ToList();
        var spaces = type.Ancestors().OfType<BaseNamespaceDeclarationSyntax>().Select(static space => space.Name.ToString());

        // A method's type parameter may hide a model of its name.
        var parameters = type.FirstAncestorOrSelf<MethodDeclarationSyntax>()?.TypeParameterList;
        var key = string.Join(" ", [file.Head.Hash.ToString("x", null), .. spaces, .. owners, parameters?.ToString(), type.ToString()]);
        return new FormMention(key, type, [.. NamesIn(type), .. owners, .. file.HeadMentions]);
    }
}
