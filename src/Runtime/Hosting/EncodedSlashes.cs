using System.Text;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;
using UrlFramework.Shared;
using UrlFramework.Table;

namespace UrlFramework.Hosting;

/// <summary>
/// The server decodes a path except for <c>%2F</c>, so <c>a%2Fb</c> and <c>a%252Fb</c> give one route value. The raw request
/// target still tells them apart.
/// </summary>
internal static class EncodedSlashes
{
    private const string Escape = "%2F";

    /// <summary>Puts the slashes back into the route values. False if a value then breaks its parameter's type or constraints.</summary>
    public static bool Restore(HttpContext context, ActionEndpoint endpoint)
    {
        var values = context.Request.RouteValues;
        var parameters = endpoint.Built.RoutePattern.Parameters;
        var total = parameters.Sum(parameter => Count(values[parameter.Name] as string));
        if (total == 0)
        {
            return true;
        }

        var constraints = endpoint.Place.Site.Constraints;

        // Any that come before the route values are in the path base.
        var slashes = new Queue<bool>(WhichAreSlashes(context).TakeLast(total));
        foreach (var parameter in parameters)
        {
            if (values[parameter.Name] is not string text || Count(text) == 0)
            {
                continue;
            }

            var isList = endpoint.Route.Action.Parameters.Any(own => own.Has(TableFlags.List) && own.Fills(parameter.Name));
            var items = (isList ? SegmentList.Of(text) : [text]).Select(item => Restore(item, slashes)).ToArray();
            values[parameter.Name] = isList ? new SegmentList(items) : items[0];
            if (!parameter.ParameterPolicies.All(policy => policy.ParameterPolicy is TypeConstraint type
                ? items.All(type.Codec.Accepts)
                : (policy.ParameterPolicy as IRouteConstraint ?? constraints?.Find(policy.Content!))?.Match(context, null, parameter.Name, values, RouteDirection.IncomingRequest) != false))
            {
                return false;
            }
        }

        return true;
    }

    private static int Count(string? text)
    {
        var count = 0;
        for (var at = 0; text is not null && (at = text.IndexOf(Escape, at, StringComparison.OrdinalIgnoreCase)) >= 0; at += Escape.Length)
        {
            count++;
        }

        return count;
    }

    private static string Restore(string text, Queue<bool> slashes)
    {
        var restored = new StringBuilder(text.Length);
        for (var i = 0; i < text.Length; i++)
        {
            if (text.AsSpan(i).StartsWith(Escape, StringComparison.OrdinalIgnoreCase) && (!slashes.TryDequeue(out var slash) || slash))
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

    /// <summary>For each <c>%2F</c> of the decoded path, whether it was sent as one. Empty if the path was rewritten since.</summary>
    private static List<bool> WhichAreSlashes(HttpContext context)
    {
        var raw = (context.Features.Get<IHttpRequestFeature>()?.RawTarget ?? "").Split('?', 2)[0];
        var pieces = Array.ConvertAll(raw.Split([Escape, "%2f"], StringSplitOptions.None), Uri.UnescapeDataString);
        List<bool> slashes = [];
        if (string.Join(Escape, pieces).EndsWith(context.Request.Path.Value!, StringComparison.OrdinalIgnoreCase))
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
