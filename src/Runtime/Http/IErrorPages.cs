using Microsoft.AspNetCore.Mvc;

namespace UrlFramework.Http;

/// <summary>The request feature through which an app's own error pages show a refusal.</summary>
internal interface IErrorPages
{
    /// <summary>Writes the page for a problem. False if the app has none for that status.</summary>
    ValueTask<bool> TryWriteAsync(HttpContext context, ProblemDetails problem);
}
