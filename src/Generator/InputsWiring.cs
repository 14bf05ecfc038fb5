using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Emit;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators;

/// <summary>The generator's steps for typed fields and for OpenAPI's schemas.</summary>
internal static class InputsWiring
{
    /// <summary>Writes the typed fields.</summary>
    /// <param name="context">The generator's context.</param>
    /// <param name="sources">The compilation; null if nothing is generated for the project.</param>
    /// <returns>The forms, whose models need shapes like those of any action.</returns>
    public static IncrementalValueProvider<FormsModel> WriteFields(
        IncrementalGeneratorInitializationContext context, IncrementalValueProvider<ProjectSource?> sources)
    {
        var templates = context.AdditionalTextsProvider.Combine(context.AnalyzerConfigOptionsProvider)
            .Select(static (input, cancellation) => TemplateFormsReader.Read(input.Left, input.Right, cancellation))
            .Collect()
            .Select(static (files, _) => TemplateFormsReader.WithImports(files))
            .Combine(context.ParseOptionsProvider)
            .Select(static (input, _) => input.Left.SelectMany(file => TemplateFormsReader.Mentions(file, input.Right)).ToList());

        var reader = new FormsReader();
        var forms = sources.Combine(templates)
            .Select((input, cancellation) => input.Left is { } source ? reader.Read(source, input.Right, cancellation) : FormsModel.None);
        context.Write(forms, "UrlFramework.Fields.g.cs", static model =>
            model.Forms.Count + model.Models.Count == 0 ? null : FieldsEmitter.Emit(model));
        return forms;
    }

    /// <summary>Writes the code that corrects the schemas of Microsoft.AspNetCore.OpenApi, in a project that uses it.</summary>
    public static void WriteSchemaHook(IncrementalGeneratorInitializationContext context, IncrementalValueProvider<ProjectModel?> project)
    {
        var isNeeded = project.Select(static (model, _) => model?.Assembly.DescribesApi == true)
            .Combine(context.CompilationProvider)
            .Select(static (input, _) => input.Left && OpenApiReferences.TakeOwnSchemas(input.Right));
        context.Write(isNeeded, "UrlFramework.OpenApi.g.cs", static isNeeded => isNeeded ? SchemaHookEmitter.Emit() : null);
    }
}
