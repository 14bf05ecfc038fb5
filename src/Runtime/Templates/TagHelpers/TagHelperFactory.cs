using System.Diagnostics.CodeAnalysis;

namespace UrlFramework.Templates;

/// <summary>Makes an app's own tag helper. Razor's code names the type, so trimming keeps its constructors.</summary>
internal static class TagHelperFactory<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] T>
{
    private static ObjectFactory<T>? s_create;

    public static T Create(IServiceProvider services)
    {
        s_create ??= ActivatorUtilities.CreateFactory<T>(Type.EmptyTypes);
        return s_create(services, null);
    }
}
