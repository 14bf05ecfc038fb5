using Microsoft.CodeAnalysis;

namespace UrlFramework.Generators.Reading;

/// <summary>Recognizes the user's <c>JsonSerializerContext</c> classes.</summary>
internal static class JsonContexts
{
    /// <summary>Whether the serializer's own generator gives this class a <c>Default</c> that generated code can reach.</summary>
    public static bool IsUsable(ITypeSymbol type, CodeText code) =>
        type is INamedTypeSymbol { IsAbstract: false, IsGenericType: false, BaseType: { } baseType }
        && baseType.Inherits(Symbols.Json, "JsonSerializerContext") && Roots(type).Any() && code.CanName(type);

    /// <summary>Whether it can describe types under options other than its own.</summary>
    public static bool HasMetadata(ITypeSymbol type) => type.GetAttributes().Find(Symbols.Json, "JsonSourceGenerationOptions").Named("GenerationMode") is not 2;

    public static IEnumerable<ITypeSymbol> Roots(ITypeSymbol context) =>
        context.GetAttributes().TypesIn(Symbols.Json, "JsonSerializable");
}
