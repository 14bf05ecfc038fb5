using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UrlFramework.Generators.Reading;

/// <summary>How far a reader may look into a type. A reader that looks further than this says would give stale output.</summary>
internal enum Depth
{
    /// <summary>At its header alone, as with a service or a result.</summary>
    Named,

    /// <summary>At its members, and into the parameters of its public methods, as with a controller.</summary>
    Served,

    /// <summary>At its members, and into each type that they name, as with a model.</summary>
    Opened,
}

/// <summary>A name that a declaration uses, and how far a reader may look into the types of that name.</summary>
internal readonly record struct Mention(string Name, Depth Depth)
{
    /// <summary>The mentions that some names make, for a reader that looks so far into the declaration around them.</summary>
    public static IEnumerable<Mention> Of(IEnumerable<SimpleNameSyntax> names, Depth around)
    {
        foreach (var name in names)
        {
            var mention = new Mention(name.Identifier.ValueText, DepthOf(name, around));
            yield return mention;
            if (name.Parent is AttributeSyntax || name.Parent?.Parent is AttributeSyntax)
            {
                yield return mention with { Name = mention.Name + "Attribute" };
            }
        }
    }

    private static Depth DepthOf(SimpleNameSyntax name, Depth around)
    {
        var isServed = around == Depth.Served;
        var isTypeArgument = false;
        var depth = Depth.Named;
        for (var node = name.Parent; node is not null; node = node.Parent)
        {
            switch (node)
            {
                case UsingDirectiveSyntax import:
                    var importsNamespace = import.Alias is null && import.StaticKeyword == default;
                    return importsNamespace ? Depth.Named : Depth.Opened;
                case BaseNamespaceDeclarationSyntax space when space.Name.Span.Contains(name.Span):
                    return Depth.Named;
                case AttributeSyntax or EqualsValueClauseSyntax:
                case ParameterListSyntax { Parent: MethodDeclarationSyntax method } when isServed && IsPublic(method):
                case BaseTypeDeclarationSyntax { Parent: TypeDeclarationSyntax } when isServed:
                    return Depth.Opened;
                case TypeArgumentListSyntax:
                    isTypeArgument = true;
                    break;
                case BaseListSyntax when isServed:
                    // An inherited action may take the type argument of a base class.
                    depth = isTypeArgument ? Depth.Opened : Depth.Served;
                    break;
            }
        }

        return around == Depth.Opened ? Depth.Opened : depth;
    }

    private static bool IsPublic(MethodDeclarationSyntax method) => method.Modifiers.Any(SyntaxKind.PublicKeyword);
}
