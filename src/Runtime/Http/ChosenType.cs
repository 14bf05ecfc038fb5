namespace UrlFramework.Http;

/// <summary>Tells a <c>Content-Type</c> that an action or a template chose from a default that middleware set before them.</summary>
internal static class ChosenType
{
    /// <summary>Notes that the content type which the response has now is not the action's choice.</summary>
    public static void NoteDefault(HttpResponse response)
    {
        if (response.ContentType is { } preset)
        {
            response.HttpContext.Features.Set(new Preset(preset));
        }
    }

    /// <summary>The content type that was chosen, or null.</summary>
    public static string? Of(HttpResponse response, IHeaderDictionary headers)
    {
        if (headers.ContentType is not [{ Length: > 0 } type, ..])
        {
            return null;
        }

        return type == response.HttpContext.Features.Get<Preset>()?.Type ? null : type;
    }

    private sealed record Preset(string Type);
}
