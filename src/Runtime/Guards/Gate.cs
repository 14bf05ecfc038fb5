using Microsoft.AspNetCore.Routing;
using UrlFramework.Http;

namespace UrlFramework.Guards;

/// <summary>
/// The checks that stand before a controller is made. They are read from the endpoint's metadata, so a group can add them.
/// </summary>
internal sealed class Gate
{
    private readonly GuardCheck? _guards;
    private readonly IList<string> _trustedOrigins;
    private readonly string[] _methods;
    private readonly bool _takesUnsafeMethod;
    private readonly bool _allowsCrossSite;
    private readonly bool _needsToken;

    public Gate(EndpointMetadataCollection metadata, GuardCheck? guards, IList<string> trustedOrigins)
    {
        _guards = guards;
        _trustedOrigins = trustedOrigins;
        _methods = [.. metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? []];
        _takesUnsafeMethod = _methods.Length == 0 || !Array.TrueForAll(_methods, RequestMethod.IsSafe);
        _allowsCrossSite = metadata.GetMetadata<AllowCrossSiteAttribute>() is not null;
        _needsToken = metadata.GetMetadata<AntiforgeryCheck>() is not null;
    }

    /// <summary>Whether the request may pass without <see cref="AdmitAsync"/>.</summary>
    public bool IsOpen(HttpRequest request, string method)
    {
        if (_guards is not null)
        {
            return false;
        }

        return ChangingMethod(request, method) is null || !(_needsToken || IsForeign(request));
    }

    /// <summary>Whether the request may pass. If not, the refusal has been written.</summary>
    public async ValueTask<bool> AdmitAsync(HttpContext context)
    {
        var method = ChangingMethod(context.Request, context.Request.Method);
        if (method is not null && IsForeign(context.Request) && !await CrossSiteCheck.AdmitAsync(context, method, _trustedOrigins))
        {
            return false;
        }

        if (_guards is not null && !await _guards.AdmitAsync(context))
        {
            return false;
        }

        return method is null || !_needsToken || await AntiforgeryCheck.AdmitAsync(context);
    }

    /// <summary>
    /// The method by which a request changes data; null if it only reads. Middleware may have put another in place of the POST that
    /// was sent. That shows as a method which this endpoint does not take, or as a safe one with a body, which no browser sends.
    /// </summary>
    private string? ChangingMethod(HttpRequest request, string method)
    {
        if (!RequestMethod.IsSafe(method))
        {
            return Takes(method) ? method : HttpMethods.Post;
        }

        var wasPost = _takesUnsafeMethod && (!Takes(method) || HasBody(request));
        return wasPost ? HttpMethods.Post : null;
    }

    private static bool HasBody(HttpRequest request) => request.ContentLength > 0 || request.Headers.TransferEncoding.Count > 0;

    private bool Takes(string method)
    {
        foreach (var taken in _methods)
        {
            if (HttpMethods.Equals(taken, method))
            {
                return true;
            }
        }

        return _methods.Length == 0;
    }

    private bool IsForeign(HttpRequest request) => !_allowsCrossSite && CrossSiteCheck.IsForeign(request);
}
