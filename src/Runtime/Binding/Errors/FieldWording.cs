namespace UrlFramework.Binding;

/// <summary>The wording of labels. It flows with the async context, because a form that code has made knows no request.</summary>
internal static class FieldWording
{
    private static AsyncLocal<Wording?>? s_current;

    public static Wording Current => s_current?.Value ?? Wording.English;

    /// <summary>Makes an app's localizer the one in force, until the calling async method ends.</summary>
    public static void Enter(IServiceProvider services) =>
        LazyInitializer.EnsureInitialized(ref s_current, static () => new()).Value = Wording.Of(services);
}
