namespace UrlFramework.Hosting;

/// <summary>
/// Services that <c>AddUrlFramework</c> adds only if generated code has asked for them, so that other apps do not ship them.
/// </summary>
internal static class OptionalServices
{
    public static Action<IServiceCollection>? Add { get; set; }
}
