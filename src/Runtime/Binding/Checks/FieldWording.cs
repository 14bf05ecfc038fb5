namespace UrlFramework.Binding;

/// <summary>Finds the words for a label. A form that code has made knows no app, so they flow with the async context.</summary>
internal static class FieldWording
{
    private static AsyncLocal<Wording?>? s_current;

    public static Wording Current => s_current?.Value ?? Wording.English;

    /// <summary>Makes an app's localizer the one in force, until the calling async method ends.</summary>
    public static void Enter(IServiceProvider services) =>
        LazyInitializer.EnsureInitialized(ref s_current, static () => new()).Value = Wording.Of(services);

    public static Wording In(IServiceProvider? services) => s_current?.Value ?? Wording.Of(services);
}
