using System.Text.Json;
using Microsoft.AspNetCore.Http.Metadata;
using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>What binding needs to know of the host, for one endpoint. What costs time is made when a request first needs it.</summary>
/// <param name="limits">How much input is accepted.</param>
/// <param name="json">Gives the action's serializer options. They cost time to make, and only a JSON body needs them.</param>
/// <param name="metadata">The endpoint's metadata, which may hold limits of its own.</param>
/// <param name="services">The app's services.</param>
internal sealed class BindingSettings(
    BindingLimits limits, Func<JsonSerializerOptions> json, EndpointMetadataCollection metadata, IServiceProvider services)
{
    private bool? _hasOwnNaming;

    public BindingLimits Limits { get; } = limits;

    public IServiceProvider Services { get; } = services;

    public ISegmentRules? Segments { get; init; }

    /// <summary>Whether a blank text in a form or a query is null where it may be.</summary>
    public bool BlankIsNull { get; init; }

    /// <summary>How MVC reads fields; null unless the action has been moved from MVC.</summary>
    public IMvcAction? Mvc { get; } = metadata.GetMetadata<IMvcAction>();

    public FormRules Forms => field ??= new FormRules(metadata, Limits, Services);

    /// <summary>The most bytes of JSON or URL-encoded text.</summary>
    public long MaxBodySize { get; } = MaxBodySizeOf(limits, metadata.GetMetadata<IRequestSizeLimitMetadata>());

    public JsonSerializerOptions Json => field ??= json();

    public JsonReaderOptions ReaderOptions =>
        new() { AllowTrailingCommas = Json.AllowTrailingCommas, CommentHandling = Json.ReadCommentHandling, MaxDepth = MaxJsonDepth };

    /// <summary>The most levels in JSON: our limit, or the serializer's if the app has set a lower one.</summary>
    public int MaxJsonDepth => Json.MaxDepth == 0 ? Limits.MaxDepth : Math.Min(Json.MaxDepth, Limits.MaxDepth);

    public JsonPlans JsonPlans => field ??= new JsonPlans(Json, Services);

    /// <summary>How the app names members in JSON; null if it keeps the platform's default.</summary>
    public JsonNamingPolicy? OwnNamingPolicy => HasOwnNaming ? Json.PropertyNamingPolicy : null;

    private bool HasOwnNaming => _hasOwnNaming ??= Json.PropertyNamingPolicy != JsonNamingPolicy.CamelCase || NamingProbe.IsSetBy(Services);

    private static long MaxBodySizeOf(BindingLimits limits, IRequestSizeLimitMetadata? own) =>
        Math.Min(own is null ? limits.MaxBodySize : own.MaxRequestBodySize ?? long.MaxValue, int.MaxValue / 2);
}
