using Microsoft.Net.Http.Headers;
using UrlFramework.Http;

namespace UrlFramework.Responses;

/// <summary>Chooses among the built-in formats and the app's renderers by <c>Accept</c>.</summary>
internal sealed class ContentNegotiation(IEnumerable<IRenderer> renderers)
{
    private readonly Offer[] _offers =
    [
        new(MediaTypeHeaderValue.Parse(ResponseBody.Html), OutcomeKind.Page, null),
        new(MediaTypeHeaderValue.Parse(ResponseBody.Json), OutcomeKind.Json, null),
        new(MediaTypeHeaderValue.Parse(ResponseBody.Yaml), OutcomeKind.Yaml, null),
        new(MediaTypeHeaderValue.Parse(ResponseBody.Text), OutcomeKind.Text, null),
        .. renderers.Select(static renderer => new Offer(MediaTypeHeaderValue.Parse(renderer.ContentType), OutcomeKind.Custom, renderer)),
    ];

    /// <summary>The best offer, the first of equals, or null if the client accepts none.</summary>
    public Offer? Choose(HttpRequest request, bool hasPage, object? model)
    {
        var accept = new AcceptHeader(request);
        Offer? best = null;
        Preference bestPreference = default;
        foreach (var offer in _offers)
        {
            var preference = accept.For(offer.Type);
            if (preference.Beats(bestPreference) && offer.Fits(hasPage, model))
            {
                best = offer;
                bestPreference = preference;
            }
        }

        return best;
    }

    public Problem Refusal(bool hasPage, object? model)
    {
        var offered = _offers.Where(offer => offer.Fits(hasPage, model)).Select(static offer => offer.Type.MediaType);
        return new Problem(StatusCodes.Status406NotAcceptable, $"The Accept header allows none of: {string.Join(", ", offered)}.");
    }

    internal sealed record Offer(MediaTypeHeaderValue Type, OutcomeKind Kind, IRenderer? Renderer)
    {
        public bool Fits(bool hasPage, object? model) => Kind switch
        {
            OutcomeKind.Page => hasPage,
            OutcomeKind.Custom => model is not null && Renderer!.CanRender(model),
            _ => true,
        };
    }
}
