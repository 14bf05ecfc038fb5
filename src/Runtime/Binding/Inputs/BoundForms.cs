namespace UrlFramework.Binding;

/// <summary>The forms that were bound for an action that has been moved from MVC. They are what MVC calls its <c>ModelState</c>.</summary>
internal sealed class BoundForms : List<(object Form, string Prefix)>
{
    public static BoundForms Of(HttpContext context)
    {
        if (context.Features.Get<BoundForms>() is not { } forms)
        {
            forms = [];
            context.Features.Set(forms);
        }

        return forms;
    }
}
