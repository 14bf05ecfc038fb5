using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UrlFramework.Generators.Reading;

/// <summary>Finds where a file may use a guard, without binding a symbol.</summary>
internal static class GuardMentions
{
    public static string[] Names { get; } = ["LoginRequired", "SuperuserRequired", "PermissionRequired", "MemberOfGroup"];

    public static bool AreIn(string text) => Names.Any(text.Contains);

    /// <summary>The attributes on lambdas, local functions and accessors; none unless the file's text names a guard.</summary>
    public static AttributeSyntax[] OnFunctions(SyntaxTree tree) =>
        AreIn(tree.GetText().ToString()) ? [.. tree.GetRoot().DescendantNodes().OfType<AttributeSyntax>().Where(IsOnFunction)] : [];

    private static bool IsOnFunction(AttributeSyntax attribute) => attribute.Parent?.Parent
        is LambdaExpressionSyntax or LocalFunctionStatementSyntax or AccessorDeclarationSyntax or OperatorDeclarationSyntax;
}
