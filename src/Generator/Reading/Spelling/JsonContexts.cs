using Microsoft.CodeAnalysis;

namespace UrlFramework.Generators.Reading;

/// <summary>Recognizes the user's <c>JsonSerializerContext</c> classes.</summary>
internal static class JsonContexts
{
    // The value of JsonSourceGenerationMode.Serialization.
    private const int SerializationOnly = 2;

    /// <summary>Whether it is a context that generated code hands to the runtime, so that the app need not register it.</summary>
    public static bool IsOffered(INamedTypeSymbol type, TypeReader types) =>
        IsUsable(type, types) && HasMetadata(type) && type.IsPartialClass();

    /// <summary>Whether the serializer's own generator gives this class a <c>Default</c> that generated code can reach.</summary>
    public static bool IsUsable(ITypeSymbol type, TypeReader types) => IsContext(type) && types.CanName(type);

    public static IEnumerable<ITypeSymbol> Roots(ITypeSymbol context) => context.GetAttributes().TypesIn(Symbols.Json, "JsonSerializable");

    /// <summary>Whether it can describe types under options other than its own.</summary>
    private static bool HasMetadata(ITypeSymbol type) =>
        type.GetAttributes().Find(Symbols.Json, "JsonSourceGenerationOptions").Named("GenerationMode") is not SerializationOnly;

    private static bool IsContext(ITypeSymbol type) => type is INamedTypeSymbol { IsAbstract: false, IsGenericType: false }
        && type.BaseType.Inherits(Symbols.Json, "JsonSerializerContext")
        && type.GetAttributes().Has(Symbols.Json, "JsonSerializable");
}
