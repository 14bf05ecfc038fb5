using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Recognizes the user's <c>JsonSerializerContext</c> classes.</summary>
internal static class JsonContexts
{
    // The value of JsonSourceGenerationMode.Serialization.
    private const int SerializationOnly = 2;

    /// <summary>The type, if it is a context that the runtime is given without being told of it; otherwise null.</summary>
    public static TypeRef? Offered(INamedTypeSymbol type, Compilation compilation)
    {
        var types = new TypeReader(compilation);
        return IsUsable(type, types) && HasMetadata(type) && type.IsPartialClass() ? types.Read(type) : null;
    }

    /// <summary>Whether the serializer's own generator gives this class a <c>Default</c> that generated code can reach.</summary>
    public static bool IsUsable(ITypeSymbol type, TypeReader types) => IsContext(type) && types.CanName(type);

    /// <summary>Whether it can describe types under options other than its own.</summary>
    public static bool HasMetadata(ITypeSymbol type) =>
        type.GetAttributes().Find(Symbols.Json, "JsonSourceGenerationOptions").Named("GenerationMode") is not SerializationOnly;

    public static IEnumerable<ITypeSymbol> Roots(ITypeSymbol context) => context.GetAttributes().TypesIn(Symbols.Json, "JsonSerializable");

    private static bool IsContext(ITypeSymbol type) => type is INamedTypeSymbol { IsAbstract: false, IsGenericType: false }
        && type.BaseType.Inherits(Symbols.Json, "JsonSerializerContext")
        && type.GetAttributes().Has(Symbols.Json, "JsonSerializable");
}
