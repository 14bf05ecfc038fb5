using Microsoft.AspNetCore.Routing;

namespace UrlFramework.Table;

/// <summary>A set of HTTP methods, shared by the routes that take it.</summary>
internal sealed class RouteMethods(string[] names)
{
    /// <summary>The methods, or none for all.</summary>
    public readonly string[] Names = names;

    /// <summary>Their metadata, for endpoints that no convention can change; null for all.</summary>
    public readonly HttpMethodMetadata? Metadata = names.Length == 0 ? null : new(names);

    /// <summary>Whether it has HEAD without GET. A table does not say which HEAD is implied, so beside GET each counts as that.</summary>
    public bool HasOwnHead => Has(HttpMethods.Head) && !Has(HttpMethods.Get);

    private bool Has(string method) => Array.IndexOf(Names, method) >= 0;
}
