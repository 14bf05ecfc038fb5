using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UrlFramework.Generators.Reading;

/// <summary>What a reader sees of a declaration at one depth, and the names that lead on from there.</summary>
internal sealed record Sight(Fingerprint Hash, Mention[] Mentions);

/// <summary>One declaration of a top-level type. It is scanned only as far as a reading reaches into it.</summary>
internal sealed class TypeOutline(FileOutline file, TypeKey key, MemberDeclarationSyntax node)
{
    private readonly Sight?[] _sights = new Sight?[(int)Depth.Opened + 1];
    private StrongBox<Fingerprint>? _hash;

    public TypeKey Key => key;

    public MemberDeclarationSyntax Node => node;

    /// <summary>False if its syntax rules out a controller, a serializer context and a guard.</summary>
    public bool MayMatter { get; } = HasBaseOrAttribute(node);

    /// <summary>The declaration without its private fields, which no reader looks at.</summary>
    public Outline Outline => field ??= new Outline(file, Surroundings.Hash, Parts(node, WithoutPrivateField));

    /// <summary>The fingerprint of all that any reader can see of it.</summary>
    public Fingerprint Hash => (_hash ??= new(Outline.Hash.With(Outline.Docs).With(PrivateFields()))).Value;

    private Outline Surroundings => field ??= file.SurroundingsOf(node);

    public Sight At(Depth depth) =>
        _sights[(int)depth] ??= depth == Depth.Named ? SeeHeader() : new Sight(Hash, MentionsOf(Outline, depth));

    private static bool HasBaseOrAttribute(MemberDeclarationSyntax member) => member switch
    {
        TypeDeclarationSyntax type => type.BaseList is not null || type.AttributeLists.Count > 0 || type.Members.Any(HasBaseOrAttribute),
        _ => member is MethodDeclarationSyntax { AttributeLists.Count: > 0 },
    };

    private static bool IsPrivateField(SyntaxNode member) => member is FieldDeclarationSyntax { AttributeLists.Count: 0 } field
        && field.Parent is not InterfaceDeclarationSyntax
        && field.Modifiers.All(static modifier => modifier.Text is "private" or "readonly" or "static" or "volatile");

    /// <summary>A type's own tokens and those of its nested types, with what a function keeps of each of their other parts.</summary>
    private static IEnumerable<SyntaxNodeOrToken> Parts(SyntaxNode type, Func<SyntaxNode, IEnumerable<SyntaxNodeOrToken>> keep) =>
        type.ChildNodesAndTokens().SelectMany(child => child.AsNode() switch
        {
            null => [child],
            TypeDeclarationSyntax nested => Parts(nested, keep),
            var part => keep(part),
        });

    private static IEnumerable<SyntaxNodeOrToken> WithoutPrivateField(SyntaxNode part) => IsPrivateField(part) ? [] : [part];

    // The header's attributes can use the type's constants, and a guard on a method is a fault in any type.
    private static IEnumerable<SyntaxNodeOrToken> OfHeader(SyntaxNode part) => part switch
    {
        MethodDeclarationSyntax method => method.AttributeLists.Select(static list => (SyntaxNodeOrToken)list),
        FieldDeclarationSyntax field when field.Modifiers.Any(SyntaxKind.ConstKeyword) => [part],
        EnumDeclarationSyntax or EnumMemberDeclarationSyntax or DelegateDeclarationSyntax => [part],
        MemberDeclarationSyntax or ParameterListSyntax => [],
        _ => [part],
    };

    private Sight SeeHeader()
    {
        var header = new Outline(file, Surroundings.Hash, Parts(node, OfHeader));
        return new Sight(header.Hash, MentionsOf(header, Depth.Named));
    }

    private Mention[] MentionsOf(Outline outline, Depth depth) =>
        [.. Mention.Of(outline.Names.Concat(Surroundings.Names), depth).Distinct()];

    /// <summary>
    /// Private fields matter in two ways: <c>nameof</c> can name one, and a subclass of an attribute that has one counts as having code
    /// of its own.
    /// </summary>
    private Fingerprint PrivateFields()
    {
        var hash = Fingerprint.Empty;
        var fields = node.DescendantNodes(static inner => inner is TypeDeclarationSyntax).Where(IsPrivateField);
        HashSet<SyntaxNode> subclasses = [];
        foreach (var field in fields.Cast<FieldDeclarationSyntax>())
        {
            if (field.Parent is TypeDeclarationSyntax { BaseList: not null } owner && subclasses.Add(owner))
            {
                hash = hash.With(owner.Identifier.ValueText);
            }

            var names = field.Declaration.Variables.Select(static variable => variable.Identifier.ValueText);
            hash = names.Where(MayBeNamed).Aggregate(hash, static (all, name) => all.With(name));
        }

        return hash;
    }

    private bool MayBeNamed(string field) =>
        node.Modifiers.Any(SyntaxKind.PartialKeyword) || Outline.Names.Exists(name => name.Identifier.ValueText == field);
}
