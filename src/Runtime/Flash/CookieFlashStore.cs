using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;

namespace UrlFramework.Flash;

/// <summary>
/// Keeps flash messages in a Data Protection cookie. A long value goes on in <c>name.2</c>, <c>name.3</c> and so on, and
/// parts that a shorter value no longer needs are deleted.
/// </summary>
internal sealed class CookieFlashStore(HttpContext context, string cookieName, FlashSite site) : IFlashStore
{
    // Browsers keep 4,096 bytes of name and value.
    private const int PartLength = 3800;
    private const int MaxParts = 4;

    // The request is read now, because middleware may restore its path base before the response starts.
    private readonly IRequestCookieCollection _sent = context.Request.Cookies;
    private readonly PathString _pathBase = context.Request.PathBase;

    private byte[]? _payload;
    private bool _changed;

    // With encryption and Base64 this is 7.2 KB of cookies. Proxies commonly take 8 KB in a header.
    public int Capacity => 5300;

    private string FirstName => field ??= cookieName + Suffix(_pathBase);

    public byte[]? Load()
    {
        var text = "";
        for (var part = 0; part < MaxParts && _sent[Name(part)] is { } value; part++)
        {
            text += value;
            if (value.Length < PartLength)
            {
                break;
            }
        }

        if (text.Length == 0)
        {
            return null;
        }

        try
        {
            return site.Protector.Unprotect(Base64Url.DecodeFromChars(text));
        }
        catch (Exception exception) when (exception is CryptographicException or FormatException)
        {
            if (!context.Response.HasStarted)
            {
                Save(null);
            }

            return null;
        }
    }

    public void Save(byte[]? payload)
    {
        _payload = payload;
        if (!_changed)
        {
            _changed = true;
            var options = new CookieOptions
            {
                Path = CookiePath(_pathBase),
                HttpOnly = true,
                IsEssential = true,
                SameSite = SameSiteMode.Lax,
                Secure = context.Request.IsHttps,
            };
            context.Response.OnStarting(() => WriteCookies(options));
        }
    }

    // A browser also sends the cookies of the paths above. One of the same name would hide ours, and could not be deleted from here.
    private static string Suffix(PathString pathBase) =>
        pathBase.HasValue ? "-" + Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(pathBase.Value)), 0, 4) : "";

    private static string CookiePath(PathString pathBase) =>
        pathBase.HasValue ? pathBase.ToUriComponent().Replace(";", "%3B", StringComparison.Ordinal) : "/";

    private Task WriteCookies(CookieOptions options)
    {
        var text = _payload is null ? "" : Base64Url.EncodeToString(site.Protector.Protect(_payload));
        for (var part = 0; part < MaxParts; part++)
        {
            var start = part * PartLength;
            if (start < text.Length)
            {
                context.Response.Cookies.Append(Name(part), text.Substring(start, Math.Min(PartLength, text.Length - start)), options);
            }
            else if (_sent.ContainsKey(Name(part)))
            {
                context.Response.Cookies.Delete(Name(part), options);
            }
        }

        return Task.CompletedTask;
    }

    private string Name(int part) => part == 0 ? FirstName : $"{FirstName}.{part + 1}";
}
