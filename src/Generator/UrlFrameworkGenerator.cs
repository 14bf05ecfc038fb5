using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Reading;
using UrlFramework.Generators.Emit;

namespace UrlFramework.Generators;

/// <summary>Reads a project's controllers and writes their endpoints, typed links and template index.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class UrlFrameworkGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        context.RegisterPostInitializationOutput(static output => output.AddEmbeddedAttributeDefinition());

        var options = context.AnalyzerConfigOptionsProvider;
        var project = context.CompilationProvider
            .Combine(options.Select(static (settings, _) => settings.Property("RootNamespace")))
            .Select(static (input, _) => new Declarations(input.Left, input.Right))
            .WithTrackingName(Steps.Declarations)
            .Combine(context.CompilationProvider)
            .Select(static (input, cancellation) => input.Left.Read(input.Right, cancellation))
            .WithTrackingName(Steps.Project);

        var controllers = project.SelectMany(static (model, _) => model?.Controllers ?? []).WithTrackingName(Steps.Controllers);
        context.RegisterSourceOutput(controllers, static (output, controller) => output.AddSource($"{controller.CodeName}.g.cs", ControllerEmitter.Emit(controller)));

        var assembly = project.Select(static (model, _) => model?.Assembly).WithTrackingName(Steps.Assembly);
        context.RegisterSourceOutput(assembly, static (output, model) =>
        {
            if (model is not null)
            {
                output.AddSource("UrlFramework.Routes.g.cs", AssemblyEmitter.Emit(model));
            }
        });

        var templates = context.AdditionalTextsProvider
            .Combine(options.Combine(project.Select(static (model, _) => TemplateReader.Extensions(model))))
            .Select(static (input, cancellation) => TemplateReader.Read(input.Left, input.Right.Left, input.Right.Right, cancellation))
            .Collect()
            .Select(static (files, _) => TemplateReader.Resolve(files))
            .Combine(assembly.Select(static (model, _) => model?.Controllers.Count > 0))
            .WithTrackingName(Steps.Templates);
        context.RegisterSourceOutput(templates, static (output, input) =>
        {
            if (input.Right)
            {
                output.AddSource("UrlFramework.Templates.g.cs", TemplatesEmitter.Emit(input.Left));
            }
        });

        var listed = project.Combine(options.Select(static (settings, _) => settings.IsOn(RouteListEmitter.Switch))).Select(static (input, _) => input.Right ? input.Left : null);
        context.RegisterSourceOutput(listed, static (output, model) =>
        {
            if (model is not null)
            {
                output.AddSource("UrlFramework.RouteList.g.cs", RouteListEmitter.Emit(model));
            }
        });
    }

    /// <summary>The names by which tests follow the pipeline.</summary>
    internal static class Steps
    {
        public const string Declarations = nameof(Declarations);
        public const string Project = nameof(Project);
        public const string Controllers = nameof(Controllers);
        public const string Assembly = nameof(Assembly);
        public const string Templates = nameof(Templates);
    }
}
