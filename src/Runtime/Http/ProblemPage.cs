using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;

namespace UrlFramework.Http;

/// <summary>
/// The page that shows a problem when the app has none of its own. It has no style or script, so any content policy allows it.
/// </summary>
internal static class ProblemPage
{
    public static string Write(ProblemDetails problem)
    {
        var status = problem.Status ?? StatusCodes.Status500InternalServerError;
        var title = Html($"{status} {ReasonPhrases.GetReasonPhrase(status)}");
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="color-scheme" content="light dark">
            <title>{title}</title>
            </head>
            <body>
            <main>
            <h1>{title}</h1>
            {Cause(problem)}
            </main>
            </body>
            </html>

            """;
    }

    private static string Cause(ProblemDetails problem)
    {
        if (problem is not HttpValidationProblemDetails { Errors.Count: > 0 } invalid)
        {
            return $"<p>{Html(problem.Detail)}</p>";
        }

        var messages = invalid.Errors.Values.SelectMany(static messages => messages);
        return $"<ul>{string.Concat(messages.Select(static message => $"<li>{Html(message)}</li>"))}</ul>";
    }

    private static string Html(string? text) => HtmlEncoder.Default.Encode(text ?? "");
}
