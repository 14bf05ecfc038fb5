using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Scaffolding;

/// <summary>The templates that a project has already.</summary>
internal sealed class TemplateFolder(IEnumerable<AdditionalText> files, AnalyzerConfigOptionsProvider options)
{
    public const string Imports = "Templates/_ViewImports.cshtml";

    /// <summary>The namespaces that every template has.</summary>
    public IEnumerable<string> Usings => Regex.Matches(TextOf(Imports) ?? "", @"^\s*@using\s+([\w.]+);?\s*$", RegexOptions.Multiline)
        .Cast<Match>()
        .Select(static match => match.Groups[1].Value);

    /// <summary>The text of the file that a path would stand for; null if there is none.</summary>
    public string? TextOf(string path) => files
        .FirstOrDefault(file => TemplateReader.Outline(file, options) is { } found && Key(found.ProjectPath) == Key(path))
        ?.GetText()?.ToString();

    // A name matches in any letter case, with or without the underscores between its words.
    private static string Key(string path) => Regex.Replace(path, "(?<!/)_", "").ToUpperInvariant();
}
