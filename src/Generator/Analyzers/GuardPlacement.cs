using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Reading;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Finds guards outside any controller (UF008). On a Minimal API handler or an MVC action, one would leave it open.</summary>
internal static class GuardPlacement
{
    public static Finding? Check(AttributeSyntax attribute, SimpleNameSyntax name, SemanticModel model, CancellationToken cancellation)
    {
        if (Naming.WithoutSuffix(name.Identifier.ValueText, "Attribute") is not ("LoginRequired" or "SuperuserRequired" or "PermissionRequired" or "MemberOfGroup")
            || model.GetTypeInfo(attribute, cancellation).Type?.BaseType.Is(Symbols.Ours, "GuardAttribute") != true)
        {
            return null;
        }

        var target = attribute.Parent?.Parent;
        var declaration = target as TypeDeclarationSyntax ?? (target as MethodDeclarationSyntax)?.Parent;
        return declaration is not null && model.GetDeclaredSymbol(declaration, cancellation) is INamedTypeSymbol type
            && (type.Inherits(Symbols.Ours, "ActionController") || ControllerReader.IsModule(type) || type.BaseType?.TypeKind == TypeKind.Error)
                ? null
                : new Finding(Rules.CannotServe, attribute.GetLocation(), "A guard here would guard nothing: it works only in an ActionController or an [ActionModule]. Use [Authorize].");
    }
}
