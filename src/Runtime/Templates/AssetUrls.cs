using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticAssets;

namespace UrlFramework.Templates;

/// <summary>The URLs of one host's static files. <c>MapStaticAssets</c> gives each a second route, with a hash of its content.</summary>
internal sealed class AssetUrls(EndpointDataSource? source)
{
    private Fingerprints? _fingerprints;

    public string UrlOf(string path)
    {
        ArgumentNullException.ThrowIfNull(path);

        // A second slash at the start would lead to another host.
        var relative = path.AsSpan(path.StartsWith("~/", StringComparison.Ordinal) ? 1 : 0).TrimStart('/');
        var end = relative.IndexOfAny('?', '#');
        var file = end < 0 ? relative : relative[..end];
        var decoded = file.Contains('%') ? Uri.UnescapeDataString(file) : file;
        var url = Current().Urls.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(decoded, out var hashed) ? hashed : Escape(file);
        return string.Concat(LinkScope.Current?.Start, url, relative[file.Length..]);
    }

    private static string Escape(ReadOnlySpan<char> file) => new PathString(string.Concat("/", file)).ToUriComponent();

    private Fingerprints Current()
    {
        // The list is the same object until an endpoint is added, as when the app starts or dotnet watch finds a new file.
        var endpoints = source?.Endpoints ?? [];
        if (_fingerprints is { } known && ReferenceEquals(known.Endpoints, endpoints))
        {
            return known;
        }

        Dictionary<string, string> urls = new(StringComparer.OrdinalIgnoreCase);
        foreach (var endpoint in endpoints)
        {
            // A fingerprinted route has the file's plain one as its label.
            if (endpoint.Metadata.GetMetadata<StaticAssetDescriptor>() is { } asset
                && asset.Properties.FirstOrDefault(static property => property.Name == "label") is { } label)
            {
                urls.TryAdd(label.Value, Escape(asset.Route.Replace("%", "%25", StringComparison.Ordinal)));
            }
        }

        return _fingerprints = new Fingerprints(endpoints, urls);
    }

    /// <summary>The fingerprinted URL of each file that a list of endpoints serves, by the file's path.</summary>
    private sealed record Fingerprints(IReadOnlyList<Endpoint> Endpoints, Dictionary<string, string> Urls);
}
