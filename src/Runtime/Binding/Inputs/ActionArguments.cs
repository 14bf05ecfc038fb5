using System.ComponentModel;
using UrlFramework.Table;

namespace UrlFramework.Infrastructure;

/// <summary>Where generated code gets an action's arguments.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ActionArguments
{
    internal ActionArguments(HttpContext context, BoundValues inputs)
    {
        Context = context;
        Inputs = inputs;
    }

    /// <summary>The request's context.</summary>
    public HttpContext Context { get; }

    /// <summary>The values of <see cref="ActionCode.Inputs"/>.</summary>
    public BoundValues Inputs { get; }

    /// <summary>Whether the matched route gave this parameter a value.</summary>
    public bool HasPath(string name) => Context.Request.RouteValues[name] is not null;

    /// <summary>
    /// A route value. The route's constraint has made sure that it parses. An empty catch-all is the empty string, and an
    /// absent optional segment is null, for code without nullable annotations.
    /// </summary>
    public T Path<T>(string name, Codec<T> codec) =>
        Context.Request.RouteValues.TryGetValue(name, out var value) ? Parse(name, codec, value?.ToString() ?? "") : default!;

    /// <summary>The segments of a <c>params</c> parameter.</summary>
    public T[] PathList<T>(string name, Codec<T> codec)
    {
        var segments = SegmentList.Of(Context.Request.RouteValues[name]);
        var values = new T[segments.Length];
        for (var i = 0; i < segments.Length; i++)
        {
            values[i] = Parse(name, codec, segments[i]);
        }

        return values;
    }

    private static T Parse<T>(string name, Codec<T> codec, string text) => codec.TryParse(text, out var value)
        ? value
        : throw new BadHttpRequestException($"The route value '{name}' must be {codec.Expected}.", StatusCodes.Status404NotFound);
}
