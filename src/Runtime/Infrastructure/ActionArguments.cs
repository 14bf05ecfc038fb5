using System.ComponentModel;
using UrlFramework.Routing;

namespace UrlFramework.Infrastructure;

/// <summary>Where generated code gets an action's arguments.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ActionArguments
{
    private readonly object?[]? _inputs;

    internal ActionArguments(HttpContext context, object?[]? inputs)
    {
        Context = context;
        _inputs = inputs;
    }

    /// <summary>The request's context.</summary>
    public HttpContext Context { get; }

    /// <summary>The values of <see cref="ActionCode.Inputs"/>.</summary>
    public BoundValues Inputs => new(_inputs!);

    /// <summary>Whether the matched route gave this parameter a value.</summary>
    public bool HasPath(string name) => Context.Request.RouteValues[name] is not null;

    /// <summary>A route value. The route's constraint has made sure that it parses; an empty catch-all is the empty string.</summary>
    public T Path<T>(string name, Codec<T> codec) => Parse(name, codec, Context.Request.RouteValues[name]?.ToString() ?? "");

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
