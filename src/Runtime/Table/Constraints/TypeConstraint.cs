using Microsoft.AspNetCore.Routing;
using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Table;

/// <summary>Matches text that parses as a parameter's type, with the parser that then reads it.</summary>
internal sealed class TypeConstraint(ControllerEntry controller, string key, bool isList) : TextConstraint, IOutboundParameterTransformer
{
    public Codec Codec => field ??= controller.Codec(key);

    // Only the key of an app's own type has a dot, and the others need no codec to tell.
    public bool IsEnum => key.Contains('.') && Codec.Choices is not null;

    /// <summary>Whether a text that it accepts names an enum's member otherwise than C# does.</summary>
    public bool IsOtherSpelling(string text) => isList ? SegmentList.Of(text).Any(Codec.IsOtherSpelling) : Codec.IsOtherSpelling(text);

    // Routing cannot tell an encoded slash from the text "%2F", so both readings pass here; the raw request target then decides.
    public override bool Accepts(string text) =>
        isList ? SegmentList.Of(text).All(AcceptsEitherWay) : AcceptsEitherWay(text);

    public override bool Match(
        HttpContext? httpContext, IRouter? route, string routeKey, RouteValueDictionary values, RouteDirection routeDirection) =>
        values[routeKey] switch
        {
            // An empty catch-all. Where the action needs a value, the route also has the constraint "required".
            null => true,
            string text => Accepts(text),
            var value => Codec.FormatAny(value) is not null,
        };

    // A user's parser may mind letter case, which literals do not.
    public override bool MatchesLiteral(string parameterName, string literal) => Codec.IsParsedByApp || Accepts(literal);

    public string? TransformOutbound(object? value) => value is null or string ? (string?)value : Codec.FormatAny(value);

    public override string ToString() => key;

    private bool AcceptsEitherWay(string text) => Codec.Accepts(text) || (text.Contains('%') && Codec.Accepts(UrlText.AllAsSlashes(text)));
}
