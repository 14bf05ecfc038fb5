using System.Diagnostics.CodeAnalysis;
using UrlFramework.TagHelpers;

namespace UrlFramework.Templates;

/// <summary>Makes a tag helper. Only Razor's code names its type, so trimming drops the helpers that no template uses.</summary>
internal static class TagHelperFactory<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] T>
{
    private static readonly bool s_isOurs = typeof(T).IsAssignableTo(typeof(TemplateTagHelper));
    private static ObjectFactory<T>? s_create;

    public static T Create(ActionTemplate template)
    {
        if (!s_isOurs)
        {
            s_create ??= ActivatorUtilities.CreateFactory<T>(Type.EmptyTypes);
            return s_create(template.Page.Services, null);
        }

        // Ours take no services, and asking for the request's would make a scope.
        var helper = Activator.CreateInstance<T>();
        (helper as TemplateTagHelper)!.Host = template;
        return helper;
    }
}
