using Microsoft.CodeAnalysis.CSharp;

namespace UrlFramework.Generators.Emit;

/// <summary>Makes users' text safe to stand in generated C#.</summary>
internal static class CSharp
{
    /// <summary>What generated code calls, as it is named among the user's own code.</summary>
    public const string FullRuntime = "global::UrlFramework.Infrastructure";

    /// <summary>Its alias in <see cref="GeneratedNamespace"/>, where none of the user's names can hide it.</summary>
    public const string Runtime = "Runtime";

    public const string GeneratedNamespace = "UrlFramework.Generated";
    public const string Generated = "global::" + GeneratedNamespace;

    /// <summary>Hides a type from other assemblies, even from those that see this one's internals.</summary>
    public const string Embedded = "[global::Microsoft.CodeAnalysis.Embedded]";

    public const string GeneratedCode = "[global::System.CodeDom.Compiler.GeneratedCode(\"UrlFramework.Generators\", \"1\")]";

    public static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Identifier(string name) =>
        SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None || SyntaxFacts.GetContextualKeywordKind(name) != SyntaxKind.None ? "@" + name : name;

    /// <summary>Replaces what cannot be in a name with underscores, as Razor does for its class names.</summary>
    public static string Sanitize(string text)
    {
        var name = new string([.. text.Select(static c => SyntaxFacts.IsIdentifierPartCharacter(c) ? c : '_')]);
        return name.Length > 0 && SyntaxFacts.IsIdentifierStartCharacter(name[0]) ? name : "_" + name;
    }

    /// <summary>Text on one line, with what would end the line spelled out.</summary>
    public static string OneLine(string text) =>
        text.Any(BreaksText) ? string.Concat(text.Select(static c => BreaksText(c) ? $"\\u{(int)c:X4}" : c.ToString())) : text;

    public static string Xml(string text) => OneLine(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;");

    public static string List(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";

    private static bool BreaksText(char c) => char.IsControl(c) || char.IsSurrogate(c) || c is '\u2028' or '\u2029' or '\uFFFE' or '\uFFFF';
}
