using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UrlFramework.Generators.Reading;

/// <summary>A type, written somewhere, that is or may hold a form.</summary>
/// <param name="Key">Equal for two mentions that are written alike and are looked up in the same scopes.</param>
/// <param name="Syntax">The type.</param>
/// <param name="Names">The names through which it gets its meaning.</param>
internal sealed record FormMention(Fingerprint Key, TypeSyntax Syntax, Mention[] Names);

/// <summary>Finds where C# names <c>Form&lt;T&gt;</c> or its fields, in bodies too, without binding a symbol.</summary>
internal static class FormMentions
{
    public static readonly Regex Start = new(@"\bForm(Fields|Rows)?\s*<");

    public static FormMention[] In(FileOutline file)
    {
        var text = file.Tree.GetText().ToString();
        if (text.IndexOf("Form", StringComparison.Ordinal) < 0)
        {
            return [];
        }

        var root = file.Tree.GetRoot();
        var types = Start.Matches(text).Cast<Match>()
            .Select(match => root.FindToken(match.Index).Parent)
            .OfType<GenericNameSyntax>()
            .Where(static name => name is { Arity: 1, Identifier.ValueText: "Form" or "FormFields" or "FormRows" })
            .Select(WithQualifier);
        return [.. types.Where(static type => !IsOpen(type)).Select(type => Of(type, file))];
    }

    public static FormMention Of(TypeSyntax type, FileOutline file)
    {
        var surroundings = file.SurroundingsOf(type);
        var written = new Outline(file, surroundings.Hash, [type]);
        var key = written.Hash;
        List<Mention> names = [.. Mention.Of(written.Names.Concat(surroundings.Names), Depth.Opened)];

        // The classes around it may declare or inherit a nested model, which their own base lists cannot see.
        foreach (var owner in type.Ancestors().OfType<TypeDeclarationSyntax>())
        {
            var isInBaseList = owner.BaseList?.Span.Contains(type.Span) == true;
            key = key.With(owner.Identifier.ValueText).With((ulong)owner.Arity).With(isInBaseList ? "base" : "member");
            names.Add(new Mention(owner.Identifier.ValueText, Depth.Served));
        }

        return new FormMention(key, type, [.. names.Distinct()]);
    }

    private static TypeSyntax WithQualifier(GenericNameSyntax name) =>
        name.Parent is QualifiedNameSyntax qualified && qualified.Right == name ? qualified : name;

    /// <summary>Whether it names a type parameter, which hides any model of that name and has no fields.</summary>
    private static bool IsOpen(TypeSyntax type)
    {
        var parameters = type.Ancestors()
            .SelectMany(static scope => scope.ChildNodes().OfType<TypeParameterListSyntax>())
            .SelectMany(static list => list.Parameters)
            .Select(static parameter => parameter.Identifier.ValueText);
        var unqualified = type.DescendantNodes().OfType<IdentifierNameSyntax>()
            .Where(static name => name.Parent is not (QualifiedNameSyntax or AliasQualifiedNameSyntax))
            .Select(static name => name.Identifier.ValueText);
        return unqualified.Intersect(parameters).Any();
    }
}
