using UrlFramework.Infrastructure;
using UrlFramework.Responses;

namespace UrlFramework;

/// <summary>
/// A response that has not been written yet. A controller's <c>Render</c>, <c>Redirect</c> and <c>As…</c> methods make one.
/// </summary>
public sealed class Reply : IResult, IStatusCodeHttpResult
{
    private readonly IReplyContext? _context;

    internal Reply(Outcome outcome, IReplyContext? context)
    {
        Outcome = outcome;
        _context = context;
    }

    /// <summary>The status code, or null if none was given.</summary>
    public int? StatusCode => Outcome.Status != 0 ? Outcome.Status : (Outcome.Detail as IStatusCodeHttpResult)?.StatusCode;

    /// <summary>The value to be rendered, if any.</summary>
    public object? Model => Outcome.Model;

    /// <summary>The target of a redirect, or null.</summary>
    public string? Location => Outcome.Kind == OutcomeKind.Redirect ? (string?)Outcome.Detail : null;

    internal Outcome Outcome { get; }

    /// <summary>Wraps any other result, such as <c>Results.File(…)</c>.</summary>
    /// <param name="result">The result.</param>
    public static Reply From(IResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return result as Reply ?? new Reply(Outcome.FromResult(result), null);
    }

    /// <inheritdoc/>
    public Task ExecuteAsync(HttpContext httpContext) =>
        _context is null ? ((IResult)Outcome.Detail!).ExecuteAsync(httpContext) : _context.Responder.WriteAsync(_context, Outcome);

    /// <summary>A reply that may need the serializer.</summary>
    internal static Reply WithJson(Outcome outcome, IReplyContext context)
    {
        DataFormats.EnableJson();
        return new Reply(outcome, context);
    }

    /// <summary>A reply that may be written as YAML.</summary>
    internal static Reply WithYaml(Outcome outcome, IReplyContext context)
    {
        DataFormats.EnableYaml();
        return new Reply(outcome, context);
    }
}
