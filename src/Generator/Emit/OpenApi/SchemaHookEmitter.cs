namespace UrlFramework.Generators.Emit;

/// <summary>Writes the code that puts the runtime's own schemas into the documents of Microsoft.AspNetCore.OpenApi.</summary>
/// <remarks>It is generated because the runtime would otherwise bring that package into every app.</remarks>
internal static class SchemaHookEmitter
{
    public static string Emit()
    {
        var code = new CodeWriter();
        code.Suppress(["CA2255"], "It must run before AddUrlFramework(), and sets one field.");
        using (code.GeneratedNamespace())
        {
            code.Line("using global::System.Collections.Generic;")
                .Line("using global::System.Linq;")
                .Line("using global::System.Threading;")
                .Line("using global::System.Threading.Tasks;")
                .Line("using global::Microsoft.AspNetCore.Mvc.ApiExplorer;")
                .Line("using global::Microsoft.AspNetCore.OpenApi;")
                .Line("using global::Microsoft.Extensions.DependencyInjection;")
                .Line("using global::Microsoft.OpenApi;")
                .Line("using global::Microsoft.OpenApi.Reader;");
            code.Gap().Line("/// <summary>Puts in the document what its generator cannot learn from an action's description.</summary>");
            using (code.Line(CSharp.Embedded).Line(CSharp.GeneratedCode).Block("internal static class OpenApiSchemas"))
            {
                EmitMethods(code);
                DocumentHookEmitter.EmitMembers(code);
            }
        }

        return code.ToString();
    }

    private static void EmitMethods(CodeWriter code)
    {
        code.Line("[global::System.Runtime.CompilerServices.ModuleInitializer]")
            .Line($"internal static void Install() => {CSharp.Runtime}.ApiSchema.InstallWith(static services =>")
            .Line("    services.ConfigureAll<OpenApiOptions>(static options => options.AddOperationTransformer(Apply)));");

        const string Parameters = "OpenApiOperation operation, OpenApiOperationTransformerContext context, CancellationToken _";
        using (code.Gap().Block($"private static Task Apply({Parameters})"))
        {
            using (code.Block($"foreach (var schema in {CSharp.Runtime}.ApiSchema.Of(context.Description))"))
            {
                using (code.Block("foreach (var component in schema.Components)"))
                {
                    code.Line("context.Document.AddComponent(component.Key, Parse(component.Value, context.Document));");
                }

                code.Gap().Line("var content = schema.Status is null")
                    .Line("    ? operation.RequestBody.Content")
                    .Line("    : operation.Responses[schema.Status].Content;");
                using (code.Block("foreach (var body in content.Values)"))
                {
                    code.Line("body.Schema = Parse(schema.Json, context.Document);");
                }
            }

            code.Gap().Line("return Task.CompletedTask;");
        }

        code.Gap().Line("// Within another schema, because a reference cannot be parsed alone.");
        using (code.Block("private static IOpenApiSchema Parse(string json, OpenApiDocument document)"))
        {
            code.Line("var outer = \"{\\\"items\\\":\" + json + \"}\";")
                .Line("var version = OpenApiSpecVersion.OpenApi3_1;")
                .Line("return OpenApiModelFactory.Parse<OpenApiSchema>(outer, version, document, out _, \"json\").Items;");
        }
    }
}
