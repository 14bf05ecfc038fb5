namespace UrlFramework.Generators.Emit;

/// <summary>Writes the code that adds limits, the style of dictionaries and security to an OpenAPI document.</summary>
internal static class DocumentHookEmitter
{
    private const string Install = $$"""
        private const string DescriptionKey = "UrlFramework.Description";

        // These run after the app's own transformers, and leave alone what those have set.
        [global::System.Runtime.CompilerServices.ModuleInitializer]
        internal static void InstallLast() => {{CSharp.Runtime}}.ApiDocument.InstallWith(static services =>
            services.PostConfigureAll<OpenApiOptions>(static options => options
                .AddSchemaTransformer(AddLimits)
                .AddOperationTransformer(AddStyles)
                .AddOperationTransformer(KeepDescription)
                .AddDocumentTransformer(AddSecurity)));
        """;

    private const string Limits = $$"""
        private static Task AddLimits(OpenApiSchema schema, OpenApiSchemaTransformerContext context, CancellationToken _)
        {
            var json = {{CSharp.Runtime}}.ApiDocument.LimitsOf(context.JsonTypeInfo.Type, context.ApplicationServices);
            if (json is null || schema.Properties is null)
            {
                return Task.CompletedTask;
            }

            var limits = Parse(json, context.Document);
            foreach (var member in limits.Properties.Where(member => schema.Properties.ContainsKey(member.Key)))
            {
                if (schema.Properties[member.Key] is OpenApiSchema shown)
                {
                    CopyLimits(member.Value, shown);
                }

                if (limits.Required?.Contains(member.Key) == true)
                {
                    (schema.Required ??= new HashSet<string>()).Add(member.Key);
                }
            }

            return Task.CompletedTask;
        }

        private static void CopyLimits(IOpenApiSchema limits, OpenApiSchema shown)
        {
            shown.Minimum ??= limits.Minimum;
            shown.Maximum ??= limits.Maximum;
            shown.ExclusiveMinimum ??= limits.ExclusiveMinimum;
            shown.ExclusiveMaximum ??= limits.ExclusiveMaximum;
            shown.MinLength ??= limits.MinLength;
            shown.MaxLength ??= limits.MaxLength;
            shown.MinItems ??= limits.MinItems;
            shown.MaxItems ??= limits.MaxItems;
            shown.MinProperties ??= limits.MinProperties;
            shown.MaxProperties ??= limits.MaxProperties;
            shown.Pattern ??= limits.Pattern;
            shown.Format ??= limits.Format;
        }
        """;

    private const string Styles = $$"""
        private static Task AddStyles(OpenApiOperation operation, OpenApiOperationTransformerContext context, CancellationToken _)
        {
            OpenApiMediaType form = null;
            operation.RequestBody?.Content?.TryGetValue("application/x-www-form-urlencoded", out form);
            foreach (var name in {{CSharp.Runtime}}.ApiDocument.DictionariesOf(context.Description))
            {
                var inQuery = operation.Parameters?.FirstOrDefault(each => each.In == ParameterLocation.Query && each.Name == name);
                if (inQuery is OpenApiParameter parameter)
                {
                    parameter.Style = ParameterStyle.DeepObject;
                    parameter.Explode = true;
                }
                else if (form is not null)
                {
                    form.Encoding ??= new Dictionary<string, OpenApiEncoding>();
                    form.Encoding.TryAdd(name, new OpenApiEncoding { Style = ParameterStyle.DeepObject, Explode = true });
                }
            }

            return Task.CompletedTask;
        }
        """;

    private const string Security = $$"""
        private static Task KeepDescription(OpenApiOperation operation, OpenApiOperationTransformerContext context, CancellationToken _)
        {
            (operation.Metadata ??= new Dictionary<string, object>())[DescriptionKey] = context.Description;
            return Task.CompletedTask;
        }

        private static async Task AddSecurity(OpenApiDocument document, OpenApiDocumentTransformerContext context, CancellationToken _)
        {
            if (document.Security is { Count: > 0 })
            {
                return;
            }

            var declared = document.Components?.SecuritySchemes?.Keys.ToArray() ?? [];
            var operations = document.Paths.Values.Where(path => path.Operations is not null).SelectMany(path => path.Operations.Values);
            foreach (var operation in operations.Where(each => each.Security is null && each.Metadata?.ContainsKey(DescriptionKey) == true))
            {
                var description = (ApiDescription)operation.Metadata[DescriptionKey];
                var schemes = await {{CSharp.Runtime}}.ApiDocument.SecurityOfAsync(description, declared, context.ApplicationServices);
                foreach (var scheme in schemes)
                {
                    Require(scheme.Key, scheme.Value, operation, document);
                }
            }
        }

        private static void Require(string name, string json, OpenApiOperation operation, OpenApiDocument document)
        {
            if (json is not null)
            {
                var version = OpenApiSpecVersion.OpenApi3_1;
                document.AddComponent(name, OpenApiModelFactory.Parse<OpenApiSecurityScheme>(json, version, document, out _, "json"));
            }

            operation.Security ??= [];
            operation.Security.Add(new OpenApiSecurityRequirement { [new OpenApiSecuritySchemeReference(name, document)] = [] });
        }
        """;

    /// <summary>Writes members into the class of <see cref="SchemaHookEmitter"/>, whose <c>Parse</c> they call.</summary>
    public static void EmitMembers(CodeWriter code)
    {
        var paragraphs = string.Join("\n\n", Install, Limits, Styles, Security).Split(["\n\n"], StringSplitOptions.None);
        foreach (var paragraph in paragraphs)
        {
            code.Gap().Lines(paragraph.Split('\n'));
        }
    }
}
