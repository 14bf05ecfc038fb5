using System.ComponentModel;
using System.Globalization;
using Microsoft.AspNetCore.Mvc.ApiExplorer;

namespace UrlFramework.Infrastructure;

/// <summary>
/// The schema of one body, as JSON text. Generated code puts it in the document, so that the runtime needs no OpenAPI package.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ApiSchema
{
    internal ApiSchema(int? status, string json, IReadOnlyDictionary<string, string> components)
    {
        Status = status?.ToString(CultureInfo.InvariantCulture);
        Json = json;
        Components = components;
    }

    /// <summary>The status of the response that it describes; null if it describes the request.</summary>
    public string? Status { get; }

    /// <summary>The schema.</summary>
    public string Json { get; }

    /// <summary>The named schemas that it refers to.</summary>
    public IReadOnlyDictionary<string, string> Components { get; }

    /// <summary>Registers the code that puts these schemas in the document; null if no generated code does.</summary>
    internal static Action<IServiceCollection>? Install { get; private set; }

    /// <summary>Makes <c>AddUrlFramework</c> register the code that puts these schemas in the document.</summary>
    public static void InstallWith(Action<IServiceCollection> install) => Install = install;

    /// <summary>The schemas of an operation that replace the generator's.</summary>
    public static IReadOnlyList<ApiSchema> Of(ApiDescription description)
    {
        ArgumentNullException.ThrowIfNull(description);
        return description.Properties.TryGetValue(typeof(ApiSchema), out var found) ? (List<ApiSchema>)found : [];
    }
}
