using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace Generator.Tests.CodeFixes;

/// <summary>Applies fixes in a workspace, as an editor does.</summary>
internal static class FixRunner
{
    public static async Task<List<CodeAction>> OfferAsync(this CodeFixProvider fix, TestProject project)
    {
        var workspace = Open(project);
        List<CodeAction> actions = [];
        foreach (var diagnostic in await FixableAsync(fix, project))
        {
            var document = workspace.Documents.Single(document => document.Name == diagnostic.Location.SourceTree!.FilePath);
            await fix.RegisterCodeFixesAsync(new CodeFixContext(document, diagnostic, (action, _) => actions.Add(action), default));
        }

        return actions;
    }

    /// <summary>Applies the fix of this title, and requires that the result builds with nothing to report.</summary>
    public static async Task<TestProject> ApplyAsync(this CodeFixProvider fix, TestProject project, string title) =>
        await ApplyAsync(project, Assert.Single(await fix.OfferAsync(project), action => action.Title == title));

    /// <summary>Fixes all of the first source file.</summary>
    public static async Task<TestProject> ApplyAllAsync(this CodeFixProvider fix, TestProject project)
    {
        var document = Open(project).Documents.First();
        var tree = (await document.GetSyntaxTreeAsync())!;
        var found = new Found([.. (await FixableAsync(fix, project)).Select(diagnostic =>
            Diagnostic.Create(diagnostic.Descriptor, Location.Create(tree, diagnostic.Location.SourceSpan), diagnostic.Properties, diagnostic.Text()))]);
        var context = new FixAllContext(document, fix, FixAllScope.Document, fix.GetType().Name, fix.FixableDiagnosticIds, found, default);
        return await ApplyAsync(project, (await fix.GetFixAllProvider()!.GetFixAsync(context))!);
    }

    private static async Task<List<Diagnostic>> FixableAsync(CodeFixProvider fix, TestProject project) =>
        [.. (await project.BuildAsync()).Diagnostics.Where(diagnostic => fix.FixableDiagnosticIds.Contains(diagnostic.Id))];

    private static async Task<TestProject> ApplyAsync(TestProject project, CodeAction action)
    {
        static async Task<string> Text(TextDocument document) => (await document.GetTextAsync()).ToString();
        var changed = (await action.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution.Projects.Single();
        var result = project with
        {
            Sources = await Task.WhenAll(changed.Documents.Where(document => document.Name != "Usings.cs").Select(Text)),
            Files = new(await Task.WhenAll(changed.AdditionalDocuments.Select(async file => KeyValuePair.Create(file.FilePath!.Replace('\\', '/')[MemoryOptions.ProjectDir.Length..], await Text(file))))),
        };
        var built = await result.BuildAsync();
        Assert.True(built.Diagnostics.Count == 0, string.Join("\n", [.. built.Diagnostics, .. result.Sources]));
        return result;
    }

    private static Project Open(TestProject project)
    {
        var compilation = project.Compile();
        var opened = new AdhocWorkspace().AddProject(ProjectInfo.Create(
            ProjectId.CreateNewId(), default, project.AssemblyName, project.AssemblyName, LanguageNames.CSharp, MemoryOptions.ProjectDir + "App.csproj",
            compilationOptions: compilation.Options, parseOptions: TestProject.ParseOptions, metadataReferences: compilation.References));
        opened = compilation.SyntaxTrees.Aggregate(opened, (current, tree) => current.AddDocument(tree.FilePath, tree.GetText()).Project);
        return project.Files.Aggregate(opened, (current, file) => current.AddAdditionalDocument(file.Key, file.Value, filePath: MemoryOptions.ProjectDir + file.Key).Project);
    }

    private sealed class Found(IEnumerable<Diagnostic> diagnostics) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics);

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            Task.FromResult<IEnumerable<Diagnostic>>([]);

        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics);
    }
}
