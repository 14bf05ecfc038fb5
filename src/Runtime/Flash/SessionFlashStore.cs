using Microsoft.AspNetCore.Http.Features;

namespace UrlFramework.Flash;

/// <summary>Keeps flash messages in the session.</summary>
internal sealed class SessionFlashStore(HttpContext context) : IFlashStore
{
    private const string Key = "UrlFramework.Flash";

    private readonly ISession _session = context.Features.Get<ISessionFeature>()?.Session ?? throw new InvalidOperationException(
        "Flash.UseSession needs builder.Services.AddSession() and app.UseSession().");

    public int Capacity => FlashFormat.MaxBytes;

    public byte[]? Load() => _session.Get(Key);

    public void Save(byte[]? payload)
    {
        if (payload is null)
        {
            _session.Remove(Key);
        }
        else
        {
            _session.Set(Key, payload);
        }
    }
}
