using Microsoft.Net.Http.Headers;
using UrlFramework.Infrastructure;

namespace UrlFramework.Rendering;

/// <summary>Chooses a format by <c>Accept</c>, as in RFC 9110 section 12.5.1.</summary>
internal sealed class ContentNegotiation(IEnumerable<IRenderer> renderers)
{
    private readonly Offer[] _offers = Offers(renderers);

    /// <summary>The best offer, the first of equals, or null if the client accepts none.</summary>
    public Offer? Choose(HttpRequest request, bool hasPage, object? model)
    {
        // A header that is missing or unreadable states no preference.
        var ranges = MediaTypeHeaderValue.TryParseList(request.Headers.Accept, out var parsed) ? parsed : null;
        Offer? best = null;
        var bestQuality = 0.0;
        foreach (var offer in _offers)
        {
            var quality = ranges is null ? 1 : Quality(offer.Type, ranges);
            if (quality > bestQuality && offer.Fits(hasPage, model))
            {
                (best, bestQuality) = (offer, quality);
            }
        }

        return best;
    }

    public Problem Refusal(bool hasPage, object? model) => new(
        StatusCodes.Status406NotAcceptable,
        $"The Accept header allows none of: {string.Join(", ", _offers.Where(offer => offer.Fits(hasPage, model)).Select(offer => offer.Type.MediaType))}.");

    private static Offer[] Offers(IEnumerable<IRenderer> renderers)
    {
        List<Offer> offers =
        [
            new(MediaTypeHeaderValue.Parse(ResponseBody.Html), OutcomeKind.Page, null),
            new(MediaTypeHeaderValue.Parse(ResponseBody.Json), OutcomeKind.Json, null),
            new(MediaTypeHeaderValue.Parse(ResponseBody.Yaml), OutcomeKind.Yaml, null),
            new(MediaTypeHeaderValue.Parse(ResponseBody.Text), OutcomeKind.Text, null),
        ];
        offers.AddRange(renderers.Select(renderer => new Offer(MediaTypeHeaderValue.Parse(renderer.ContentType), OutcomeKind.Custom, renderer)));
        return [.. offers];
    }

    // The most specific range that covers the type decides, even when a wider one has a higher weight.
    private static double Quality(MediaTypeHeaderValue type, IList<MediaTypeHeaderValue> ranges)
    {
        var (quality, best) = (0.0, -1);
        foreach (var range in ranges)
        {
            var specificity = Specificity(type, range);
            if (specificity > best)
            {
                (quality, best) = (range.Quality ?? 1, specificity);
            }
        }

        return quality;
    }

    private static int Specificity(MediaTypeHeaderValue type, MediaTypeHeaderValue range)
    {
        var specificity = range.MatchesAllTypes ? 0
            : !range.Type.Equals(type.Type, StringComparison.OrdinalIgnoreCase) ? -1
            : range.MatchesAllSubTypes ? 100
            : range.SubType.Equals(type.SubType, StringComparison.OrdinalIgnoreCase) ? 200
            : -1;
        foreach (var parameter in range.Parameters)
        {
            if (specificity < 0 || parameter.Name.Equals("q", StringComparison.OrdinalIgnoreCase))
            {
                break;
            }

            var offered = NameValueHeaderValue.Find(type.Parameters, parameter.Name);
            var same = offered is not null && offered.GetUnescapedValue().Equals(parameter.GetUnescapedValue(), StringComparison.OrdinalIgnoreCase);
            specificity = same ? specificity + 1 : -1;
        }

        return specificity;
    }

    internal sealed record Offer(MediaTypeHeaderValue Type, OutcomeKind Kind, IRenderer? Renderer)
    {
        public bool Fits(bool hasPage, object? model) =>
            Kind == OutcomeKind.Page ? hasPage : Renderer is null || (model is not null && Renderer.CanRender(model));
    }
}
