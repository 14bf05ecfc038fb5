using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Emit;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators;

/// <summary>Reads a project's controllers, checks them, and writes their endpoints, typed links and template index.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class UrlFrameworkGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        context.RegisterPostInitializationOutput(static output => output.AddEmbeddedAttributeDefinition());

        var settings = context.AnalyzerConfigOptionsProvider.Select(static (options, _) => options.Settings());
        var reader = new ProjectReader();
        var sources = context.CompilationProvider.Combine(settings)
            .Select(static (input, _) => input.Right.Generates ? new ProjectSource(input.Left, input.Right.RootNamespace) : null);
        var checks = sources.Select((source, cancellation) => source is null ? null : reader.Read(source, cancellation))
            .WithTrackingName(Steps.Declarations)
            .Select(static (declared, cancellation) => declared is null ? null : ProjectChecks.Run(declared, cancellation))
            .WithTrackingName(Steps.Checks);
        var project = checks.Select(static (result, _) => result?.Model).WithTrackingName(Steps.Project);

        ReportFaults(context, checks, settings);
        SkippedAnalyzersWiring.Register(context, settings);
        WriteCode(context, project);
        WriteModels(context, sources, project);
        InputsWiring.WriteSchemaHook(context, project);
        WriteTemplateIndex(context, project);
        WriteNotes(context, checks, settings);
        ScaffoldWiring.Register(context);
    }

    // The generator reports these itself, because a build may skip analyzers.
    private static void ReportFaults(
        IncrementalGeneratorInitializationContext context,
        IncrementalValueProvider<CheckedProject?> checks,
        IncrementalValueProvider<BuildSettings> settings)
    {
        var routeFile = context.AdditionalTextsProvider.Combine(context.AnalyzerConfigOptionsProvider)
            .Select(static (input, cancellation) => RouteFileReader.Read(input.Left, input.Right, cancellation))
            .Collect()
            .Select(static (files, _) => files.FirstOrDefault(static file => file is not null));
        var faults = checks.Combine(routeFile.Combine(settings))
            .Select(static (input, _) => input.Left is { } result ? FaultReport.Of(result, input.Right.Left, input.Right.Right) : null)
            .WithTrackingName(Steps.Faults);

        // Places become locations last, in the compilation of this run. An edit to a body moves them and repeats nothing else.
        context.RegisterSourceOutput(faults.Combine(context.CompilationProvider), static (output, input) =>
        {
            foreach (var diagnostic in input.Left?.In(input.Right, output.CancellationToken) ?? [])
            {
                output.ReportDiagnostic(diagnostic);
            }
        });
    }

    private static void WriteCode(IncrementalGeneratorInitializationContext context, IncrementalValueProvider<ProjectModel?> project)
    {
        var controllers = project.SelectMany(static (model, _) => model?.Controllers ?? [])
            .Select(static (controller, _) => ControllerEmitter.Subject(controller))
            .WithTrackingName(Steps.Controllers);
        context.RegisterSourceOutput(controllers, static (output, controller) =>
            output.AddSource($"{controller.CodeName}.g.cs", ControllerEmitter.Emit(controller)));

        var assembly = project.Select(static (model, _) => model?.Assembly).WithTrackingName(Steps.Assembly);
        context.Write(assembly, "UrlFramework.Routes.g.cs", static model => model is null ? null : AssemblyEmitter.Emit(model));
    }

    private static void WriteModels(
        IncrementalGeneratorInitializationContext context,
        IncrementalValueProvider<ProjectSource?> sources,
        IncrementalValueProvider<ProjectModel?> project)
    {
        var served = sources.Combine(project).Select(static (input, _) => input.Right is null ? null : input.Left);
        var forms = InputsWiring.WriteFields(context, served);
        var models = project.Select(static (model, _) => model?.Controllers ?? []).Combine(forms)
            .SelectMany(static (input, _) => ModelFile.Of([.. input.Left.SelectMany(static each => each.Models), .. input.Right.Models]))
            .WithTrackingName(Steps.Models);
        context.RegisterSourceOutput(models, static (output, file) => output.AddSource(file.Name, ShapeEmitter.Emit(file.Model)));
    }

    private static void WriteTemplateIndex(
        IncrementalGeneratorInitializationContext context, IncrementalValueProvider<ProjectModel?> project)
    {
        var options = context.AnalyzerConfigOptionsProvider;
        var templates = context.AdditionalTextsProvider
            .Combine(options.Combine(project.Select(static (model, _) => TemplateReader.Extensions(model))))
            .Select(static (input, cancellation) => TemplateReader.Read(input.Left, input.Right.Left, input.Right.Right, cancellation))
            .Collect()
            .Select(static (files, _) => TemplateReader.Resolve(files))
            .Combine(project.Select(static (model, _) => model is null ? (bool?)null : model.Controllers.Count > 0))
            .WithTrackingName(Steps.Templates);
        context.Write(templates, "UrlFramework.Templates.g.cs", static input =>
        {
            var isNeeded = input.Right is { } hasControllers && (hasControllers || TemplatesEmitter.HasOwnUse(input.Left));
            return isNeeded ? TemplatesEmitter.Emit(input.Left) : null;
        });
    }

    /// <summary>Writes the files of comments that the build targets and the analyzers read.</summary>
    private static void WriteNotes(
        IncrementalGeneratorInitializationContext context,
        IncrementalValueProvider<CheckedProject?> checks,
        IncrementalValueProvider<BuildSettings> settings)
    {
        var listed = checks.Combine(settings).Select(static (input, _) => input.Right.ListsRoutes ? input.Left : null);
        context.Write(listed, "UrlFramework.RouteList.g.cs", static all => all is null ? null : RouteListEmitter.Emit(all.Routes));

        var selection = context.AnalyzerConfigOptionsProvider.Select(static (options, _) => options.Property(ScriptLinksEmitter.Property));
        var scripts = checks.Combine(selection)
            .Select(static (input, _) => (Project: string.IsNullOrEmpty(input.Right) ? null : input.Left?.Model, Selection: input.Right));
        context.Write(scripts, ScriptLinksEmitter.FileName, static input => ScriptLinksEmitter.Emit(input.Project, input.Selection));

        var seen = context.CompilationProvider.Select(static (compilation, _) => GeneratedFiles.SeenBy(compilation));
        context.Write(seen, SeenFilesEmitter.FileName, static paths => paths.Count == 0 ? null : SeenFilesEmitter.Emit(paths));
    }

    /// <summary>The names by which tests follow the pipeline.</summary>
    internal static class Steps
    {
        public const string Declarations = nameof(Declarations);
        public const string Checks = nameof(Checks);
        public const string Faults = nameof(Faults);
        public const string Project = nameof(Project);
        public const string Controllers = nameof(Controllers);
        public const string Models = nameof(Models);
        public const string Assembly = nameof(Assembly);
        public const string Templates = nameof(Templates);
    }
}
