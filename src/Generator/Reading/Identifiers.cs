using Microsoft.CodeAnalysis.CSharp;

namespace UrlFramework.Generators.Reading;

/// <summary>Makes names from text.</summary>
internal static class Identifiers
{
    /// <summary>Replaces what cannot be in a name with underscores, as Razor does for its class names.</summary>
    public static string Sanitize(string text)
    {
        var name = new string([.. text.Select(static c => SyntaxFacts.IsIdentifierPartCharacter(c) ? c : '_')]);
        return name.Length > 0 && SyntaxFacts.IsIdentifierStartCharacter(name[0]) ? name : "_" + name;
    }
}
