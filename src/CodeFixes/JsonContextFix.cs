using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UrlFramework.Generators.Model;

namespace UrlFramework.CodeFixes;

/// <summary>Adds a type to one of the project's serializer contexts, or to a new one.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class JsonContextFix : CodeFixProvider
{
    private const string Json = "System.Text.Json.Serialization";
    private const string NewName = "AppJsonContext";

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ["UF009"];

    /// <inheritdoc/>
    public override FixAllProvider? GetFixAllProvider() => null;

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var project = context.Document.Project;
        if (await project.GetCompilationAsync(context.CancellationToken).ConfigureAwait(false) is not { } compilation)
        {
            return;
        }

        foreach (var diagnostic in context.Diagnostics)
        {
            if (diagnostic.Property(FixKeys.JsonType) is not { } type)
            {
                continue;
            }

            var targets = (diagnostic.Property(FixKeys.JsonContexts) ?? "").Split([' '], StringSplitOptions.RemoveEmptyEntries)
                .Select(id => DocumentationCommentId.GetFirstSymbolForDeclarationId(id, compilation)).OfType<INamedTypeSymbol>().ToList();
            foreach (var target in targets)
            {
                var action = CodeAction.Create(
                    $"Add the type to {target.Name}",
                    cancellation => AddAsync(project.Solution, target, type, cancellation),
                    target.ToDisplayString());
                context.RegisterCodeFix(action, diagnostic);
            }

            if (targets.Count == 0)
            {
                const string Title = "Create a JsonSerializerContext with the type";
                context.Offer(diagnostic, Title, NewName, () => Create(project, compilation, type));
            }
        }
    }

    // The serializer's generator wants all the attributes on one part of the class.
    private static async Task<Solution> AddAsync(Solution solution, INamedTypeSymbol target, string type, CancellationToken cancellation)
    {
        var sibling = target.GetAttributes()
            .First(static attribute => attribute.AttributeClass?.Name == "JsonSerializableAttribute").ApplicationSyntaxReference!;
        var declaration = (await sibling.GetSyntaxAsync(cancellation).ConfigureAwait(false)).FirstAncestorOrSelf<ClassDeclarationSyntax>()!;
        var listed = declaration.WithAttribute($"global::{Json}.JsonSerializable", $"typeof({type})");
        return solution.GetDocument(sibling.SyntaxTree)?.Replace(declaration, listed).Project.Solution ?? solution;
    }

    private static Solution Create(Project project, Compilation compilation, string type)
    {
        var name = NewName;
        for (var n = 2; compilation.ContainsSymbolsWithName(name) || project.Documents.Any(document => document.Name == name + ".cs"); n++)
        {
            name = NewName + n;
        }

        // The class is in the global namespace, where a full name needs no qualifier.
        var attribute = $"[JsonSerializable(typeof({type.Replace("global::", "")}))]";
        var text = $"using {Json};\n\n{attribute}\ninternal sealed partial class {name} : JsonSerializerContext;\n";
        return project.AddDocument(name + ".cs", text, filePath: project.PathOf(name + ".cs")).Project.Solution;
    }
}
