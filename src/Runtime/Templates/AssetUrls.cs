using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticAssets;

namespace UrlFramework.Templates;

/// <summary>The URLs of one host's static files. <c>MapStaticAssets</c> gives each a second route, with a hash of its content.</summary>
internal sealed class AssetUrls(IServiceProvider services)
{
    private readonly EndpointDataSource? _source = services.GetService<EndpointDataSource>();
    private Fingerprints? _fingerprints;

    public string UrlOf(string path)
    {
        ArgumentNullException.ThrowIfNull(path);

        // A second slash at the start would lead to another host.
        var relative = path.AsSpan(path.StartsWith("~/", StringComparison.Ordinal) ? 1 : 0).TrimStart('/');
        var end = relative.IndexOfAny('?', '#');
        var file = end < 0 ? relative : relative[..end];
        var url = Current().Find(file) ?? Escape(file);
        return string.Concat(LinkScope.Current?.Start, url, relative[file.Length..]);
    }

    private static string Escape(ReadOnlySpan<char> file) => new PathString(string.Concat("/", file)).ToUriComponent();

    // The list is the same object until an endpoint is added, as when the app starts or dotnet watch finds a new file.
    private Fingerprints Current()
    {
        var endpoints = _source?.Endpoints ?? [];
        if (_fingerprints is not { } known || !ReferenceEquals(known.Endpoints, endpoints))
        {
            known = new Fingerprints(endpoints);
            _fingerprints = known;
        }

        return known;
    }

    private sealed class Fingerprints
    {
        private readonly Dictionary<string, string>.AlternateLookup<ReadOnlySpan<char>> _urls;

        public Fingerprints(IReadOnlyList<Endpoint> endpoints)
        {
            Endpoints = endpoints;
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

            _urls = urls.GetAlternateLookup<ReadOnlySpan<char>>();
        }

        public IReadOnlyList<Endpoint> Endpoints { get; }

        /// <summary>The fingerprinted URL for a plain one, which may be percent-encoded.</summary>
        public string? Find(ReadOnlySpan<char> path)
        {
            var file = path.Contains('%') ? Uri.UnescapeDataString(path) : path;
            return _urls.TryGetValue(file, out var url) ? url : null;
        }
    }
}
