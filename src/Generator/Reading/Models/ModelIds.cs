using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Gives each model a C# name that depends on nothing but the model.</summary>
internal static class ModelIds
{
    private static readonly SymbolDisplayFormat s_exact = SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(
        SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier
        | SymbolDisplayMiscellaneousOptions.IncludeNotNullableReferenceTypeModifier);

    /// <summary>Its full name with underscores; or, where two models could share that, its own name and a hash.</summary>
    public static string Of(ITypeSymbol symbol, TypeRef type, List<string>? included)
    {
        var name = type.FullName;
        if (included is null && type.Alias is null && name.Contains('.') && name.All(static c => char.IsLetterOrDigit(c) || c == '.'))
        {
            return name.Replace('.', '_');
        }

        var assemblies = symbol.Mentioned().Select(static mentioned => mentioned.ContainingAssembly?.Name);
        var exact = string.Join("|", [symbol.ToDisplayString(s_exact), .. assemblies, .. included ?? []]);
        return $"{type.SimpleName}__{Hash(exact):x8}";
    }

    // FNV-1a, because a string's own hash differs from one process to the next.
    private static uint Hash(string text) =>
        text.Aggregate(2166136261, static (hash, character) => unchecked((hash ^ character) * 16777619));
}
