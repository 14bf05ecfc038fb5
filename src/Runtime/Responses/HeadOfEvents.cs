namespace UrlFramework.Responses;

/// <summary>Ends a HEAD request to an action that writes server-sent events by itself, once the headers are out.</summary>
internal sealed class HeadOfEvents : IDisposable
{
    public const string MediaType = "text/event-stream";

    private readonly HttpContext _context;
    private readonly CancellationToken _aborted;
    private readonly CancellationTokenSource _ending;

    public HeadOfEvents(HttpContext context)
    {
        _context = context;
        _aborted = context.RequestAborted;
        _ending = CancellationTokenSource.CreateLinkedTokenSource(_aborted);
        context.RequestAborted = _ending.Token;
        context.Response.OnStarting(EndIfEventsAsync);
    }

    /// <summary>Whether it has cancelled the request's token, so that the action's cancellation is no failure.</summary>
    public bool HasEnded { get; private set; }

    private bool IsWatching { get; set; } = true;

    public void Dispose()
    {
        IsWatching = false;
        _context.RequestAborted = _aborted;
        _ending.Dispose();
    }

    private Task EndIfEventsAsync()
    {
        HasEnded = IsWatching && _context.Response.ContentType?.StartsWith(MediaType, StringComparison.OrdinalIgnoreCase) == true;
        return HasEnded ? _ending.CancelAsync() : Task.CompletedTask;
    }
}
