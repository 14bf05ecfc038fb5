using Microsoft.CodeAnalysis;

namespace UrlFramework.Generators.Reading;

/// <summary>Tells which OpenAPI generator a project uses.</summary>
internal static class OpenApiReferences
{
    // The generated code is written against this version of the document's classes.
    private const int DocumentVersion = 2;

    /// <summary>
    /// Whether only Microsoft.AspNetCore.OpenApi reads the descriptions. Any other needs the types that own schemas replace.
    /// </summary>
    public static bool TakeOwnSchemas(Compilation compilation)
    {
        var references = compilation.ReferencedAssemblyNames.ToList();
        return references.Exists(static reference => reference.Name == "Microsoft.AspNetCore.OpenApi")
            && references.Exists(static reference => reference is { Name: "Microsoft.OpenApi", Version.Major: DocumentVersion })
            && !references.Exists(static reference => reference.Name is "Swashbuckle.AspNetCore.SwaggerGen" or "NSwag.AspNetCore");
    }
}
