using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Reading;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Recognizes, by its name, a property that no client should see.</summary>
internal static class Secrets
{
    private static readonly string[] s_words = ["password", "passwd", "passphrase", "secret", "token", "api_key", "private_key"];

    /// <summary>The first secret that serializing the type would write.</summary>
    public static IPropertySymbol? In(ITypeSymbol type, CancellationToken cancellation) =>
        SerializedTypes.From([type], cancellation).SelectMany(SerializedTypes.Properties).FirstOrDefault(IsSecret);

    public static bool IsSecret(IPropertySymbol property)
    {
        if (CannotHoldSecret(property.Type.Underlying()))
        {
            return false;
        }

        var words = $"_{Naming.Snake(property.Name)}_";
        return s_words.Any(word => words.Contains($"_{word}_") || words.Contains($"_{word}s_"));
    }

    // A truth value, a number or a date only says something about a secret, as HasPassword and TokenCount do.
    private static bool CannotHoldSecret(ITypeSymbol type) => type.IsValueType
        && type is { SpecialType: not SpecialType.None } or { TypeKind: TypeKind.Enum }
            or { Name: "DateTimeOffset" or "DateOnly" or "TimeSpan" };
}
