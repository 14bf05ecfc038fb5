using System.Text.Json;
using Microsoft.AspNetCore.Http.Metadata;

namespace UrlFramework.Binding;

/// <summary>What binding needs to know of the host, for one endpoint. Each part is worked out when a request first needs it.</summary>
/// <param name="limits">How much input is accepted.</param>
/// <param name="json">Gives the action's serializer options. They cost time to make, and only a JSON body needs them.</param>
/// <param name="metadata">The endpoint's metadata, which may hold limits of its own.</param>
/// <param name="services">The app's services.</param>
internal sealed class BindingSettings(
    BindingLimits limits, Func<JsonSerializerOptions> json, EndpointMetadataCollection metadata, IServiceProvider services)
{
    private long? _maxBodySize;
    private bool? _hasOwnNaming;

    public BindingLimits Limits { get; } = limits;

    public IServiceProvider Services { get; } = services;

    public ISegmentRules? Segments { get; init; }

    /// <summary>Whether a blank text in a form or a query is null where it may be.</summary>
    public bool BlankIsNull { get; init; }

    public FormRules Forms => field ??= FormRules.For(metadata, Limits, Services);

    /// <summary>The most bytes of JSON or URL-encoded text.</summary>
    public long MaxBodySize => _maxBodySize ??= FindMaxBodySize();

    public JsonSerializerOptions Json => field ??= json();

    public JsonReaderOptions ReaderOptions =>
        new() { AllowTrailingCommas = Json.AllowTrailingCommas, CommentHandling = Json.ReadCommentHandling, MaxDepth = MaxJsonDepth };

    /// <summary>The most levels in JSON: our limit, or the serializer's if the app has set a lower one.</summary>
    public int MaxJsonDepth => Json.MaxDepth == 0 ? Limits.MaxDepth : Math.Min(Json.MaxDepth, Limits.MaxDepth);

    public JsonPlans JsonPlans => field ??= new JsonPlans(Json, Services);

    /// <summary>How the app names members in JSON; null if it keeps the platform's default.</summary>
    public JsonNamingPolicy? OwnNamingPolicy => HasOwnNaming ? Json.PropertyNamingPolicy : null;

    private bool HasOwnNaming => _hasOwnNaming ??= Json.PropertyNamingPolicy != JsonNamingPolicy.CamelCase || NamingProbe.IsSetBy(Services);

    private long FindMaxBodySize()
    {
        var own = metadata.GetMetadata<IRequestSizeLimitMetadata>();
        var limit = own is null ? Limits.MaxBodySize : own.MaxRequestBodySize ?? long.MaxValue;
        return Math.Min(limit, int.MaxValue / 2);
    }
}
