using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Stands in for the analyzers that find lost guards, in a build that skips them.</summary>
internal static class UncheckedGuards
{
    private static readonly Regex s_guardDirective = new(
        @"(?<=^\s*)@attribute\s*\[(?:[^""\r\n]*[\[,])?\s*(?:(?:global::)?UrlFramework\.)?"
        + $@"(?<name>{string.Join("|", GuardMentions.Names)})(?:Attribute)?\b",
        RegexOptions.Multiline);

    /// <summary>The classes of controllers to which another generator could add a guard.</summary>
    public static EquatableArray<PartialClass> PartialClasses(Compilation compilation, CancellationToken cancellation)
    {
        var types = new TypeReader(compilation);
        var declared = from tree in compilation.SyntaxTrees
                       from outline in FileOutline.Of(tree).Types
                       from node in outline.Node.DescendantNodesAndSelf(static node => node is TypeDeclarationSyntax)
                       where node is ClassDeclarationSyntax type && type.Modifiers.Any(static modifier => modifier.Text == "partial")
                       select compilation.GetSemanticModel(tree).GetDeclaredSymbol(node, cancellation);
        var serving = declared.Distinct(SymbolEqualityComparer.Default).OfType<INamedTypeSymbol>()
            .Where(ControllerClasses.MayServe)
            .Where(type => !type.IsFileLocal && types.CanUse(type));
        return [.. serving.Select(type => Read(type, types))];
    }

    /// <summary>The lines of a Razor file that put a guard on it, each with the guard's name.</summary>
    public static EquatableArray<(string Name, Place Place)> InMarkup(AdditionalText file, CancellationToken cancellation)
    {
        var isRazor = Path.GetExtension(file.Path).ToLowerInvariant() is ".cshtml" or ".razor";
        if (!isRazor || file.GetText(cancellation) is not { } text || !GuardMentions.AreIn(text.ToString()))
        {
            return [];
        }

        var directives = s_guardDirective.Matches(RazorSource.WithoutComments(text.ToString())).Cast<Match>();
        return [.. directives.Select(match => (match.Groups["name"].Value, PlaceOf(match, file, text)))];
    }

    /// <summary>Whether a guard's name in markup means our attribute. It does not if the project declares one of that name.</summary>
    public static bool IsOurs(string name, Compilation compilation, CancellationToken cancellation) =>
        !compilation.ContainsSymbolsWithName(name + "Attribute", SymbolFilter.Type, cancellation);

    private static Place PlaceOf(Match match, AdditionalText file, SourceText text) =>
        Places.Of(file.Path, text.Lines.GetLineFromPosition(match.Index));

    private static INamedTypeSymbol Unbound(INamedTypeSymbol type) => type.IsGenericType ? type.ConstructUnboundGenericType() : type;

    private static PartialClass Read(INamedTypeSymbol type, TypeReader types)
    {
        var completed = MethodsOf(type).Where(static method => method.IsPartialDefinition);
        var overridden = type.BaseType.Lineage().Where(static owner => owner.SpecialType != SpecialType.System_Object)
            .SelectMany(MethodsOf)
            .Where(static method => method.IsVirtual || method.IsAbstract);
        var names = completed.Concat(overridden).Where(MayBeServed).Select(static method => method.Name).Distinct().ToList();

        var open = MethodsOf(type).Where(method => names.Contains(method.Name) && method.DeclaredAccessibility != Accessibility.Private);
        var seen = CountGuards(type) + open.Sum(static method => 1 + CountGuards(method));
        return new PartialClass(types.Read(Unbound(type)), [.. names], seen);
    }

    private static IEnumerable<IMethodSymbol> MethodsOf(INamedTypeSymbol type) =>
        type.GetMembers().OfType<IMethodSymbol>().Where(static method => method.MethodKind == MethodKind.Ordinary);

    private static bool MayBeServed(IMethodSymbol method) =>
        method.DeclaredAccessibility is Accessibility.Protected or Accessibility.ProtectedOrInternal
        || (ActionMethods.HasActionForm(method, method.ContainingType) && ActionMethods.IsMeant(method));

    private static int CountGuards(ISymbol symbol) => symbol.GetAttributes().Select(static attribute => attribute.AttributeClass)
        .Count(static type => AttributeKinds.IsAuthorization(type) || AttributeKinds.IsAntiforgery(type));
}
