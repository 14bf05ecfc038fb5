using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Finds the forms in Razor files. It reads their text, since generators cannot see each other's output.</summary>
internal static class TemplateFormsReader
{
    private static readonly Regex s_fields = new(@"\.\s*Fields\b");

    /// <summary>A Razor file that names a form, uses <c>Fields</c> or is an import; null for any other file.</summary>
    public static TemplateForms? Read(AdditionalText file, AnalyzerConfigOptionsProvider options, CancellationToken cancellation)
    {
        if (!file.Path.EndsWith(".cshtml", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var text = RazorSource.WithoutComments(file.GetText(cancellation)?.ToString() ?? "");
        var directives = RazorSource.Directives(text);
        var named = FormMentions.Start.Matches(text).Cast<Match>().Select(match => FormAt(text, match.Index));
        var holders = s_fields.IsMatch(text) ? directives["model"].Concat(directives["inherits"]).Select(TypeIn) : [];
        var forms = new TemplateForms(
            TemplateReader.ProjectPath(file, options),
            [.. directives["using"].Where(IsUsing)],
            [.. named.Concat(holders).OfType<string>().Distinct()])
        {
            Namespace = directives["namespace"].FirstOrDefault(static name => !SyntaxFactory.ParseName(name).ContainsDiagnostics),
        };
        return forms.Types.Count > 0 || IsImport(forms) ? forms : null;
    }

    /// <summary>The files that name a type, each with the usings and the namespace that its imports give it.</summary>
    public static EquatableArray<TemplateForms> WithImports(IEnumerable<TemplateForms?> found)
    {
        var files = found.OfType<TemplateForms>().OrderBy(static file => file.Path, StringComparer.Ordinal).ToList();
        var imports = files.Where(IsImport).OrderByDescending(static file => file.Path.Length).ToList();
        return [.. files.Where(static file => file.Types.Count > 0).Select(file => WithImports(file, imports))];
    }

    /// <summary>The file's types as the fields of a class, in C# that sees the names which the template sees.</summary>
    public static IEnumerable<FormMention> Mentions(TemplateForms file, ParseOptions options)
    {
        string[] head =
        [
            $"namespace {file.Namespace ?? RazorNames.DefaultNamespace};",
            "using global::System.Collections.Generic;",
            .. file.Usings.Select(static import => $"using {import};"),
        ];
        foreach (var type in file.Types)
        {
            var source = string.Join("\n", [.. head, $"file class Template {{ {type} Model; }}"]);
            var root = CSharpSyntaxTree.ParseText(source, options as CSharpParseOptions).GetRoot();
            if (root.DescendantNodes().OfType<VariableDeclarationSyntax>().LastOrDefault() is { } field)
            {
                yield return FormMentions.Of(field.Type, FileOutline.Of(root.SyntaxTree));
            }
        }
    }

    private static bool IsImport(TemplateForms file) =>
        ("/" + file.Path).EndsWith("/" + RazorNames.Imports, StringComparison.OrdinalIgnoreCase);

    // '@using (…)' is a statement.
    private static bool IsUsing(string text) =>
        SyntaxFactory.ParseCompilationUnit($"using {text};") is { Usings.Count: 1, Members.Count: 0, ContainsDiagnostics: false };

    private static string? TypeIn(string text) =>
        SyntaxFactory.ParseTypeName(text, consumeFullText: false) is { ContainsDiagnostics: false } type ? type.ToString() : null;

    private static string? FormAt(string text, int start)
    {
        var end = text.IndexOf('\n', start);
        var restOfLine = end < 0 ? text.Substring(start) : text.Substring(start, end - start);
        return TypeIn(restOfLine) is { } type ? "global::UrlFramework." + type : null;
    }

    private static TemplateForms WithImports(TemplateForms file, List<TemplateForms> allImports)
    {
        var imports = allImports.FindAll(import => file.Path.StartsWith(RazorNames.FolderOf(import.Path), StringComparison.Ordinal));
        var nearest = imports.Find(static import => import.Namespace is not null);
        return file with
        {
            Usings = [.. imports.SelectMany(static import => import.Usings).Concat(file.Usings).Distinct()],
            Namespace = file.Namespace ?? (nearest is null ? null : NamespaceBelow(nearest, file)),
        };
    }

    // An imported namespace gains one part for each folder below the file that declares it.
    private static string NamespaceBelow(TemplateForms import, TemplateForms file)
    {
        var folders = RazorNames.FolderOf(file.Path).Substring(RazorNames.FolderOf(import.Path).Length).Split('/');
        return string.Join(".", [import.Namespace, .. folders.TakeWhile(SyntaxFacts.IsValidIdentifier).Select(static name => "@" + name)]);
    }
}
