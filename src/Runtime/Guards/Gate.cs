using Microsoft.AspNetCore.Authorization;

namespace UrlFramework.Guards;

/// <summary>The checks that stand before a controller is made. They are read from the endpoint's metadata, so a group can add them.</summary>
internal sealed class Gate
{
    private readonly GuardOptions _options;
    private readonly IList<string> _trustedOrigins;
    private readonly Func<HttpRequest, bool> _answersWithData;
    private readonly IReadOnlyList<GuardAttribute>? _guards;
    private readonly bool _allowsCrossSite;
    private readonly bool _needsToken;

    public Gate(EndpointMetadataCollection metadata, GuardOptions options, IList<string> trustedOrigins, Func<HttpRequest, bool> answersWithData)
    {
        _options = options;
        _trustedOrigins = trustedOrigins;
        _answersWithData = answersWithData;
        _allowsCrossSite = metadata.GetMetadata<AllowCrossSiteAttribute>() is not null;
        _needsToken = metadata.GetMetadata<AntiforgeryCheck>() is not null;
        if (metadata.GetMetadata<GuardAttribute>() is not null && metadata.GetMetadata<IAllowAnonymous>() is null)
        {
            _guards = metadata.GetOrderedMetadata<GuardAttribute>();
        }
    }

    /// <summary>Whether the request may pass without <see cref="AdmitAsync"/>.</summary>
    public bool IsOpen(HttpRequest request) => _guards is null && (IsSafe(request.Method) || !(_needsToken || IsForeign(request)));

    /// <summary>Whether the request may pass. If not, the refusal has been written.</summary>
    public async ValueTask<bool> AdmitAsync(HttpContext context)
    {
        var changesData = !IsSafe(context.Request.Method);
        if (changesData && IsForeign(context.Request) && !await CrossSiteCheck.AdmitAsync(context, _trustedOrigins))
        {
            return false;
        }

        return (_guards is null || await GuardCheck.AdmitAsync(context, _guards, _options, _answersWithData))
            && (!changesData || !_needsToken || await AntiforgeryCheck.AdmitAsync(context));
    }

    private static bool IsSafe(string method) => HttpMethods.IsGet(method) || HttpMethods.IsHead(method) || HttpMethods.IsOptions(method);

    private bool IsForeign(HttpRequest request) => !_allowsCrossSite && CrossSiteCheck.IsForeign(request);
}
