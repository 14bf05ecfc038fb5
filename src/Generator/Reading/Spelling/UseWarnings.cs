using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace UrlFramework.Generators.Reading;

/// <summary>Finds the warnings that generated code would get for using a symbol.</summary>
internal static class UseWarnings
{
    public static EquatableArray<string> Of(params ISymbol?[] symbols)
    {
        SortedSet<string>? found = null;
        foreach (var symbol in symbols)
        {
            foreach (var attribute in symbol?.GetAttributes() ?? [])
            {
                if (RaisedBy(attribute) is { } ids)
                {
                    found ??= new(StringComparer.Ordinal);
                    found.UnionWith(ids.OfType<string>().Where(SyntaxFacts.IsValidIdentifier));
                }
            }
        }

        return found is null ? default : [.. found];
    }

    private static string?[]? RaisedBy(AttributeData attribute) => attribute.AttributeClass?.Name switch
    {
        "ObsoleteAttribute" when attribute.Is("System", "Obsolete") =>
            ["CS0612", "CS0618", IsError(attribute) ? "CS0619" : null, attribute.Named("DiagnosticId") as string],
        "ExperimentalAttribute" when attribute.Is("System.Diagnostics.CodeAnalysis", "Experimental") => [attribute.Text()],
        "SupportedOSPlatformAttribute" or "UnsupportedOSPlatformAttribute" => ["CA1416"],
        _ => null,
    };

    private static bool IsError(AttributeData obsolete) => obsolete.ConstructorArguments is [_, { Value: true }];
}
