using System.Globalization;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.WebUtilities;

namespace UrlFramework.Explorer;

/// <summary>Writes the route explorer. The page loads nothing else, and takes the URL to match from its query string.</summary>
internal sealed class ExplorerPage(IServiceProvider services)
{
    private static readonly string[] s_commonMethods = ["GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS"];

    private readonly Lazy<RouteProbe> _probe = new(() => new RouteProbe(services));

    public async Task WriteAsync(HttpContext context)
    {
        var routes = RouteInfo.List(services);
        var url = context.Request.Query["url"].ToString().Trim();
        var method = context.Request.Query["method"] is [{ Length: > 0 } given] ? given.ToUpperInvariant() : HttpMethods.Get;
        var methods = s_commonMethods.Union(routes.SelectMany(static route => route.Methods)).Union([method]);
        var answer = url.Length == 0 ? "" : await AnswerAsync(context, routes, method, url);

        var options = string.Concat(methods.Select(item => $"<option{(item == method ? " selected" : "")}>{Html(item)}</option>"));
        context.Response.ContentType = "text/html; charset=utf-8";
        context.Response.Headers.CacheControl = "no-store";
        await context.Response.WriteAsync($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Routes</title>
            <link rel="icon" href="data:,">
            <style>{ExplorerAssets.Style}</style>
            </head>
            <body>
            <h1>Routes</h1>
            <form>
            <select name="method" aria-label="Method">{options}</select>
            <input name="url" value="{Html(url)}" aria-label="URL"
                   placeholder="Which action does this URL reach?" spellcheck="false" required>
            <button>Match</button>
            </form>
            {answer}
            <p class="bar"><input id="filter" type="search" aria-label="Filter" placeholder="Filter the table">
            <span><span id="shown">{routes.Count}</span> of {routes.Count} routes</span></p>
            <table>
            <thead><tr><th>Methods</th><th>Pattern</th><th>Name</th><th>Action</th><th>Template</th><th>Guards</th></tr></thead>
            <tbody>
            {string.Join('\n', routes.Select(Row))}
            </tbody>
            </table>
            <script>{ExplorerAssets.Script}</script>
            </body>
            </html>
            """, context.RequestAborted);
    }

    private static string Html(string? text) => HtmlEncoder.Default.Encode(text ?? "");

    private static string Row(RouteInfo route)
    {
        string?[] cells =
        [
            route.Methods.Count == 0 ? "any" : string.Join(", ", route.Methods),
            route.Pattern,
            route.Name,
            route.Action,
            route.Template,
            string.Join(", ", route.Guards),
        ];
        return $"<tr>{string.Join(' ', cells.Select(static cell => $"<td>{Html(cell)}</td>"))}</tr>";
    }

    private static string Answer(bool found, string headline, params IEnumerable<(string Name, string? Text)> facts)
    {
        var rows = facts.Where(static fact => !string.IsNullOrEmpty(fact.Text))
            .Select(static fact => $"<dt>{Html(fact.Name)}</dt><dd>{Html(fact.Text)}</dd>");
        var kind = found ? "found" : "missed";
        return $"""<section id="answer" class="{kind}"><h2>{Html(headline)}</h2><dl>{string.Concat(rows)}</dl></section>""";
    }

    private static string Describe(ProbeResult result, IReadOnlyList<RouteInfo> routes)
    {
        if (result.Endpoint is not { } endpoint)
        {
            return Answer(found: false, $"{result.Status} {ReasonPhrases.GetReasonPhrase(result.Status)}", ("Allowed", result.Allow));
        }

        var values =
            result.Values.Select(static value => ($"{{{value.Key}}}", Convert.ToString(value.Value, CultureInfo.InvariantCulture)));
        if (routes.FirstOrDefault(route => route.Endpoint == endpoint) is not { } own)
        {
            return Answer(
                found: true, endpoint.DisplayName ?? "An endpoint with no name", [("Kind", "Not a UrlFramework action"), .. values]);
        }

        (string, string?)[] about = [("Name", own.Name), ("Template", own.Template), ("Guards", string.Join(", ", own.Guards))];
        return Answer(found: true, own.Action, [("Pattern", own.Pattern), .. values, .. about]);
    }

    private async Task<string> AnswerAsync(HttpContext context, IReadOnlyList<RouteInfo> routes, string method, string text)
    {
        var request = context.Request;
        if (!Uri.TryCreate($"{request.Scheme}://{request.Host}{request.PathBase}/", UriKind.Absolute, out var root)
            || !Uri.TryCreate(root, text, out var url)
            || url.Scheme is not ("http" or "https"))
        {
            return Answer(found: false, "This is not a URL", ("Expected", "A path such as /cart/edit/5/, or an http or https URL"));
        }

        ProbeResult result;
        try
        {
            result = await _probe.Value.MatchAsync(context, method, url);
        }
        catch (Exception exception)
        {
            // The user came to see such a failure. The usual one is an ambiguous match, whose exception type is not public.
            return Answer(found: false, "Routing fails for this URL", ("Cause", exception.Message));
        }

        return Describe(result, routes);
    }
}
