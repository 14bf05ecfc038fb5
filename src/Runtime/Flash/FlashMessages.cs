using UrlFramework.Flash;

namespace UrlFramework;

/// <summary>Messages that keep their order and last, through any number of redirects, until they are read.</summary>
public sealed class FlashMessages
{
    private readonly HttpContext _context;
    private readonly IFlashStore? _store;
    private List<FlashMessage> _messages;

    private FlashMessages(HttpContext context)
    {
        _context = context;

        // A unit test's context has no services; its messages live in memory.
        if (context.RequestServices?.GetService<FlashSite>() is { } site)
        {
            _store = site.Store(context);
        }

        _messages = FlashFormat.Read(_store?.Load());
    }

    /// <summary>Whether any message is waiting. Asking does not count as reading.</summary>
    public bool HasMessages => _messages.Count > 0;

    /// <summary>What was read in this request, so that a page that fails can put it back.</summary>
    private List<FlashMessage>? Taken { get; set; }

    /// <summary>The messages of a request, for code outside a controller or template.</summary>
    /// <param name="context">The request's context.</param>
    public static FlashMessages For(HttpContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        if (context.Features.Get<FlashMessages>() is not { } flash)
        {
            context.Features.Set(flash = new FlashMessages(context));
        }

        return flash;
    }

    /// <summary>Adds a message, unless one with the same text and kind is waiting.</summary>
    /// <param name="text">What the user is told.</param>
    /// <param name="kind">A label for styling.</param>
    /// <exception cref="InvalidOperationException">The waiting messages would take more than 8,192 bytes. They are kept as they were.</exception>
    public void Append(string text, string kind = "normal")
    {
        var message = Message(text, kind);
        if (!_messages.Contains(message))
        {
            Replace([.. _messages, message]);
        }
    }

    /// <summary>Adds a message of the kind <c>error</c>.</summary>
    /// <param name="text">What the user is told.</param>
    public void Error(string text) => Append(text, "error");

    /// <summary>Replaces all waiting messages with one.</summary>
    /// <param name="text">What the user is told.</param>
    /// <param name="kind">A label for styling.</param>
    public void Set(string text, string kind = "normal") => Replace([Message(text, kind)]);

    /// <summary>Drops all waiting messages.</summary>
    public void Clear()
    {
        if (HasMessages)
        {
            Replace([]);
        }
    }

    /// <summary>Returns the waiting messages, oldest first, and drops them.</summary>
    public IReadOnlyList<FlashMessage> GetAndClear()
    {
        var messages = _messages;
        if (HasMessages)
        {
            Clear();
            Taken ??= messages;
        }

        return messages;
    }

    /// <summary>Puts back the messages that were read for a page that was never sent.</summary>
    internal static void Unread(HttpContext context)
    {
        if (context.Features.Get<FlashMessages>() is { Taken: { } taken } flash && !context.Response.HasStarted)
        {
            List<FlashMessage> all = [.. taken.Union(flash._messages)];
            flash.Taken = null;
            flash.Replace(FlashFormat.Write(all).Length <= FlashFormat.MaxBytes ? all : taken);
        }
    }

    private static FlashMessage Message(string text, string kind)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(kind);
        return new FlashMessage(text, kind);
    }

    private void Replace(List<FlashMessage> messages)
    {
        if (_context.Response.HasStarted)
        {
            throw new InvalidOperationException("Flash messages cannot change after the response has started.");
        }

        var payload = messages.Count == 0 ? null : FlashFormat.Write(messages);
        if (payload?.Length > FlashFormat.MaxBytes)
        {
            throw new InvalidOperationException(
                $"The waiting flash messages would take {payload.Length} bytes, and the limit is {FlashFormat.MaxBytes}. " +
                "Shorten the text, and check that a page reads them with Flash.GetAndClear().");
        }

        // Nobody sees the answer to HEAD, so it must not use messages up.
        if (!HttpMethods.IsHead(_context.Request.Method))
        {
            _store?.Save(payload);
        }

        _messages = messages;
    }
}
