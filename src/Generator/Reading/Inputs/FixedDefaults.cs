using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Reads the default of a model's member from its declaration.</summary>
internal static class FixedDefaults
{
    private static readonly FixedDefault s_nullOrZero = new(DefaultKind.NullOrZero);

    /// <summary>The default; null if there is none, or if code works it out, as it does today's date.</summary>
    /// <param name="compilation">The project.</param>
    /// <param name="model">The model.</param>
    /// <param name="member">A property or a field, or the constructor's parameter that gives one.</param>
    public static FixedDefault? Of(Compilation compilation, ITypeSymbol model, ISymbol member)
    {
        switch (member)
        {
            case IParameterSymbol { HasExplicitDefaultValue: true } parameter:
                return Constant(parameter.Type, parameter.ExplicitDefaultValue);
            case IPropertySymbol property when Declaration(property) is PropertyDeclarationSyntax syntax && IsAutomatic(syntax):
                return OfInitializer(compilation, model, property.Type, syntax.Initializer);
            case IFieldSymbol field when Declaration(field) is VariableDeclaratorSyntax syntax:
                return OfInitializer(compilation, model, field.Type, syntax.Initializer);
            default:
                return null;
        }
    }

    private static SyntaxNode? Declaration(ISymbol member) => member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();

    private static bool IsAutomatic(PropertyDeclarationSyntax property) =>
        property.AccessorList?.Accessors.All(static accessor => accessor is { Body: null, ExpressionBody: null }) == true;

    private static FixedDefault? Constant(ITypeSymbol type, object? value) => value switch
    {
        null => s_nullOrZero,

        // Source that does not compile can give an enum any constant.
        not (sbyte or byte or short or ushort or int or uint or long or ulong) when type.Underlying().TypeKind == TypeKind.Enum => null,
        _ => new FixedDefault(DefaultKind.Constant, ConstantReader.AsText(type, value)),
    };

    private static FixedDefault? OfInitializer(
        Compilation compilation, ITypeSymbol model, ITypeSymbol type, EqualsValueClauseSyntax? clause)
    {
        switch (clause?.Value)
        {
            case null:
                var constructors = model.Lineage().SelectMany(static owner => owner.InstanceConstructors);
                var mayBeSetInCode = constructors.Any(static constructor => Declaration(constructor) is ConstructorDeclarationSyntax);
                return mayBeSetInCode ? null : s_nullOrZero;
            case CollectionExpressionSyntax { Elements.Count: 0 }:
            case BaseObjectCreationExpressionSyntax { ArgumentList.Arguments.Count: 0, Initializer: null }:
                return new FixedDefault(DefaultKind.New);
            case MemberAccessExpressionSyntax { Expression: PredefinedTypeSyntax, Name.Identifier.ValueText: "Empty" }:
                return Constant(type, "");
            case LiteralExpressionSyntax literal:
                return Constant(type, literal.IsKind(SyntaxKind.DefaultLiteralExpression) ? null : literal.Token.Value);
            case { } value when compilation.ContainsSyntaxTree(value.SyntaxTree):
                var constant = compilation.GetSemanticModel(value.SyntaxTree).GetConstantValue(value);
                return constant.HasValue ? Constant(type, constant.Value) : null;
            default:
                return null;
        }
    }
}
