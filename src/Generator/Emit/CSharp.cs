using Microsoft.CodeAnalysis.CSharp;
using UrlFramework.Generators.Routing;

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

    /// <summary>A constant that ends a statement, and holds rows with a line feed between them.</summary>
    public static IEnumerable<string> Lines(IReadOnlyList<string> rows)
    {
        // One raw literal compiles faster than a sum. It holds only what no editor or compiler could take for something else.
        if (rows.All(static row => row.Length > 0 && row.All(static character => character is >= ' ' and <= '~' and not '"')))
        {
            return ["\"\"\"", .. rows, "\"\"\";"];
        }

        return rows.Select((row, i) => i < rows.Count - 1 ? $"{Literal(row + "\n")} +" : $"{Literal(row)};");
    }

    public static string Identifier(string name) => IsKeyword(name) ? "@" + name : name;

    public static string Xml(string text) =>
        TextLines.OneLine(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;");

    public static string List(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";

    private static bool IsKeyword(string name) =>
        SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None || SyntaxFacts.GetContextualKeywordKind(name) != SyntaxKind.None;
}
