using UrlFramework.Shared;

namespace UrlFramework.Table;

/// <summary>What we know of Asp.Versioning, which the runtime does not reference.</summary>
internal static class ApiVersions
{
    /// <summary>Whether the action's attributes name its versions.</summary>
    public static bool AreNamedBy(ActionEntry action) => Has(action, VersionSelectors.Declared) || AreMappedBy(action);

    /// <summary>Whether the action has <c>[MapToApiVersion]</c>.</summary>
    public static bool AreMappedBy(ActionEntry action) => Has(action, VersionSelectors.Mapped);

    /// <summary>Whether the matcher selects the endpoint by a request's version, as it does in a versioned API.</summary>
    public static bool Select(Endpoint endpoint) =>
        endpoint.Metadata.Any(static item => item.GetType() is { Name: "ApiVersionMetadata", Namespace: "Asp.Versioning" });

    private static bool Has(ActionEntry action, string kind) => action.Has(TableFlags.HasMetadata) && action.Selectors(kind).Length > 0;
}
