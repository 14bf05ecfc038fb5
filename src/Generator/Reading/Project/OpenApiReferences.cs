using Microsoft.CodeAnalysis;

namespace UrlFramework.Generators.Reading;

/// <summary>Tells which OpenAPI generator a project uses.</summary>
internal static class OpenApiReferences
{
    private const string MicrosoftDescriber = "Microsoft.AspNetCore.OpenApi";

    // The generated code is written against this version of the document's classes.
    private const int DocumentVersion = 2;

    /// <summary>Whether an assembly makes an OpenAPI document from the descriptions of endpoints.</summary>
    public static bool IsDescriber(AssemblyIdentity reference) =>
        reference.Name is MicrosoftDescriber or "Swashbuckle.AspNetCore.SwaggerGen" or "NSwag.AspNetCore";

    /// <summary>
    /// Whether our schemas may replace those that are made from a model's type. Only Microsoft's generator takes them, so it must be
    /// the only one.
    /// </summary>
    public static bool TakeOwnSchemas(Compilation compilation)
    {
        var references = compilation.ReferencedAssemblyNames.ToList();
        var describers = references.Where(IsDescriber).Select(static reference => reference.Name).Distinct();
        return describers.ToList() is [MicrosoftDescriber]
            && references.Exists(static reference => reference is { Name: "Microsoft.OpenApi", Version.Major: DocumentVersion });
    }
}
