using Microsoft.Net.Http.Headers;

namespace UrlFramework.Http;

/// <summary>How much a client wants a media type.</summary>
/// <param name="Quality">The q-value of the most specific range that covers the type; 0 if none does.</param>
/// <param name="Precision">How that range names the type: 0 as <c>*/*</c>, 1 as <c>text/*</c>, 2 in full.</param>
internal readonly record struct Preference(double Quality, int Precision)
{
    /// <summary>Whether it is wanted more. At one q-value, a type that is named beats one that a wildcard lets in.</summary>
    public bool Beats(Preference other) =>
        Quality > other.Quality || (Quality > 0 && Quality == other.Quality && Precision > other.Precision);
}

/// <summary>A request's <c>Accept</c> header, read as in RFC 9110 section 12.5.1.</summary>
internal readonly struct AcceptHeader
{
    private const int Named = 2;

    private static readonly MediaTypeHeaderValue s_html = MediaTypeHeaderValue.Parse(ResponseBody.Html);
    private static readonly MediaTypeHeaderValue s_json = MediaTypeHeaderValue.Parse(ResponseBody.Json);
    private static readonly MediaTypeHeaderValue s_problem = MediaTypeHeaderValue.Parse(ResponseBody.ProblemJson);

    // A header that is missing or unreadable states no preference.
    private readonly IList<MediaTypeHeaderValue>? _ranges;

    public AcceptHeader(HttpRequest request) =>
        _ranges = MediaTypeHeaderValue.TryParseList(request.Headers.Accept, out var ranges) ? ranges : null;

    /// <summary>Whether the client wants HTML more than JSON, as a browser that navigates does.</summary>
    public bool PrefersHtml => For(s_html).Beats(For(s_json)) && For(s_html).Beats(For(s_problem));

    /// <summary>Whether the client wants JSON more than HTML, as axios does.</summary>
    public bool PrefersJson => For(s_json).Beats(For(s_html));

    /// <summary>The most specific range that covers the type decides, even when a wider one has a higher weight.</summary>
    public Preference For(MediaTypeHeaderValue type)
    {
        if (_ranges is null)
        {
            return new Preference(1, 0);
        }

        Preference preference = default;
        var best = -1;
        foreach (var range in _ranges)
        {
            if (Precision(type, range) is not { } precision || SharedParameters(type, range) is not { } parameters)
            {
                continue;
            }

            var specificity = (precision * 100) + parameters;
            if (specificity > best)
            {
                best = specificity;
                preference = new Preference(range.Quality ?? 1, precision);
            }
        }

        return preference;
    }

    private static int? Precision(MediaTypeHeaderValue type, MediaTypeHeaderValue range) => range switch
    {
        { MatchesAllTypes: true } => 0,
        _ when !range.Type.Equals(type.Type, StringComparison.OrdinalIgnoreCase) => null,
        { MatchesAllSubTypes: true } => 1,
        _ when range.SubType.Equals(type.SubType, StringComparison.OrdinalIgnoreCase) => Named,
        _ => null,
    };

    /// <summary>How many parameters the range asks for; null if the type lacks one of them.</summary>
    private static int? SharedParameters(MediaTypeHeaderValue type, MediaTypeHeaderValue range)
    {
        var count = 0;
        foreach (var wanted in range.Parameters)
        {
            if (wanted.Name.Equals("q", StringComparison.OrdinalIgnoreCase))
            {
                break;
            }

            var offered = NameValueHeaderValue.Find(type.Parameters, wanted.Name);
            if (offered is null || !offered.GetUnescapedValue().Equals(wanted.GetUnescapedValue(), StringComparison.OrdinalIgnoreCase))
            {
                return null;
            }

            count++;
        }

        return count;
    }
}
