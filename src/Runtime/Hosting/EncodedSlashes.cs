using System.Text;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using UrlFramework.Table;

namespace UrlFramework.Hosting;

/// <summary>
/// The server decodes a path except for <c>%2F</c>, so <c>a%2Fb</c> and <c>a%252Fb</c> give one route value. The raw request
/// target still tells them apart.
/// </summary>
internal static class EncodedSlashes
{
    private const string Escape = "%2F";
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    /// <summary>Whether a route has a parameter that could hold one.</summary>
    public static bool MayReach(RoutePattern route) => !route.Parameters.All(IsWholeNumber);

    public static bool MayBeIn(HttpRequest request) =>
        request.Path.Value is { } path && path.Contains('%') && path.Contains(Escape, AnyCase);

    /// <summary>Puts the slashes back into the route values. False if a value then breaks its parameter's type or constraints.</summary>
    public static bool Restore(HttpContext context, ActionEndpoint endpoint)
    {
        var values = context.Request.RouteValues;
        var parameters = endpoint.Built.RoutePattern.Parameters;
        var total = parameters.Sum(parameter => Count(values[parameter.Name] as string));

        // Any that come before the route values are in the path base.
        var slashes = new Queue<bool>(WhichAreSlashes(context));
        while (slashes.Count > total)
        {
            slashes.Dequeue();
        }

        foreach (var parameter in parameters)
        {
            if (values[parameter.Name] is not string text || Count(text) == 0)
            {
                continue;
            }

            var isList = endpoint.Route.Action.TakesAsList(parameter.Name);
            var items = Array.ConvertAll(isList ? SegmentList.Of(text) : [text], item => Restore(item, slashes));
            values[parameter.Name] = isList ? new SegmentList(items) : items[0];
            if (!parameter.ParameterPolicies.All(policy => StillHolds(policy, parameter.Name, items)))
            {
                return false;
            }
        }

        return true;

        bool StillHolds(RoutePatternParameterPolicyReference policy, string name, string[] items)
        {
            if (policy.ParameterPolicy is TypeConstraint type)
            {
                return items.All(type.Codec.Accepts);
            }

            return endpoint.Place.Site.ConstraintOf(policy)?.Match(context, null, name, values, RouteDirection.IncomingRequest) != false;
        }
    }

    private static bool IsWholeNumber(RoutePatternParameterPart parameter) =>
        parameter is { IsCatchAll: false, ParameterPolicies: [{ ParameterPolicy: TypeConstraint { Codec.IsInteger: true } }, ..] };

    private static int Count(string? text) => text.AsSpan().Count(Escape) + text.AsSpan().Count("%2f");

    private static string Restore(string text, Queue<bool> slashes)
    {
        var restored = new StringBuilder(text.Length);
        for (var i = 0; i < text.Length; i++)
        {
            if (text.AsSpan(i).StartsWith(Escape, AnyCase) && NextIsSlash(slashes))
            {
                restored.Append('/');
                i += Escape.Length - 1;
            }
            else
            {
                restored.Append(text[i]);
            }
        }

        return restored.ToString();
    }

    private static bool NextIsSlash(Queue<bool> slashes) => !slashes.TryDequeue(out var isSlash) || isSlash;

    /// <summary>For each <c>%2F</c> of the decoded path, whether it was sent as one. Empty if the path was rewritten since.</summary>
    private static List<bool> WhichAreSlashes(HttpContext context)
    {
        var raw = (context.Features.Get<IHttpRequestFeature>()?.RawTarget ?? "").Split('?', 2)[0];
        var pieces = Array.ConvertAll(raw.Split([Escape, "%2f"], StringSplitOptions.None), Uri.UnescapeDataString);
        List<bool> slashes = [];
        if (string.Join(Escape, pieces).EndsWith(context.Request.Path.Value!, AnyCase))
        {
            foreach (var piece in pieces)
            {
                slashes.AddRange(Enumerable.Repeat(false, Count(piece)));
                slashes.Add(true);
            }

            slashes.RemoveAt(slashes.Count - 1);
        }

        return slashes;
    }
}
