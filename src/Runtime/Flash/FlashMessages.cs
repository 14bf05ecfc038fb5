using Microsoft.AspNetCore.OutputCaching;
using UrlFramework.Flash;
using UrlFramework.Http;

namespace UrlFramework;

/// <summary>Messages that keep their order and last, through any number of redirects, until they are read.</summary>
public sealed class FlashMessages : IVisitorState
{
    private readonly HttpContext _context;
    private readonly IFlashStore? _store;

    // A prefetched page may never be shown, so the messages that were waiting stay out of its sight.
    private FlashMessage[] _withheld = [];
    private FlashMessage[]? _messages;

    // This undoes the request's reading. As a delegate, it ties the stores only to an app that reads.
    private Action? _putBack;

    private FlashMessages(HttpContext context)
    {
        _context = context;

        // A unit test's context has no services; its messages live in memory.
        _store = context.RequestServices?.GetService<FlashSite>()?.Store(context);
        if (context.Request.Headers.Cookie.Count > 0)
        {
            KeepOutOfSharedKey(context);
        }
    }

    /// <summary>Whether any message is waiting. Asking does not count as reading.</summary>
    public bool HasMessages => Messages.Length > 0;

    private FlashMessage[] Messages => _messages ??= Load();

    /// <summary>The messages of a request, for code outside a controller or template.</summary>
    /// <param name="context">The request's context.</param>
    public static FlashMessages For(HttpContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        var flash = Unloaded(context);
        flash._messages ??= flash.Load();
        return flash;
    }

    /// <summary>Adds a message, unless one with the same text and kind is waiting. If too many are unread, the oldest give way.</summary>
    /// <param name="text">What the user is told.</param>
    /// <param name="kind">A label for styling.</param>
    /// <exception cref="InvalidOperationException">
    /// The message alone takes more than 8,192 bytes. Those that were waiting are kept.
    /// </exception>
    public void Append(string text, string kind = "normal")
    {
        var message = Message(text, kind);
        if (!Messages.Contains(message))
        {
            Replace([.. Messages, message]);
        }
    }

    /// <summary>Adds a message of the kind <c>error</c>.</summary>
    /// <param name="text">What the user is told.</param>
    public void Error(string text) => Append(text, "error");

    /// <summary>Replaces all waiting messages with one.</summary>
    /// <param name="text">What the user is told.</param>
    /// <param name="kind">A label for styling.</param>
    public void Set(string text, string kind = "normal")
    {
        var message = Message(text, kind);
        _messages ??= Load();
        Replace([message]);
    }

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
        var messages = Messages;
        if (HasMessages)
        {
            Clear();
            _putBack ??= () => Replace([.. messages.Union(Messages)]);
        }

        return messages;
    }

    /// <summary>
    /// As <see cref="For"/>, but the store is read only when a member is used. Native AOT keeps each public property of a template
    /// for <c>@inject</c>, so one that read the store would bring Data Protection into every app with a page.
    /// </summary>
    internal static FlashMessages Unloaded(HttpContext context)
    {
        if (context.Features.Get<IVisitorState>() is not FlashMessages flash)
        {
            flash = new FlashMessages(context);
            context.Features.Set<IVisitorState>(flash);
        }

        return flash;
    }

    /// <summary>Puts back the messages that were read for a page that was never sent.</summary>
    internal static void Unread(HttpContext context)
    {
        if (context.Features.Get<IVisitorState>() is FlashMessages { _putBack: { } putBack } flash && !context.Response.HasStarted)
        {
            flash._putBack = null;
            putBack();
        }
    }

    // Turbo cannot set a header that starts with "Sec-", and older browsers send the last two.
    private static bool IsPrefetch(HttpRequest request) => Array.Exists(
        ["Sec-Purpose", "X-Sec-Purpose", "Purpose", "X-Moz"],
        name => request.Headers[name].ToString().StartsWith("prefetch", StringComparison.OrdinalIgnoreCase));

    // The output cache has one key for all visitors who may have messages. A page that found none must not be stored under it.
    private static void KeepOutOfSharedKey(HttpContext context)
    {
        if (context.Features.Get<IOutputCacheFeature>()?.Context is { } cache
            && cache.CacheVaryByRules.VaryByValues.ContainsKey(FlashSite.CacheKeyName))
        {
            cache.AllowCacheStorage = false;
        }
    }

    private static FlashMessage Message(string text, string kind)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(kind);
        var message = new FlashMessage(text, kind);
        var size = FlashFormat.Write([message]).Length;
        return size <= FlashFormat.MaxBytes ? message : throw new InvalidOperationException(
            $"The flash message would take {size} bytes, and the limit is {FlashFormat.MaxBytes}. Shorten the text.");
    }

    private FlashMessage[] Load()
    {
        if (_store?.Load() is not { } payload)
        {
            return [];
        }

        CacheRule.ForbidStorage(_context);
        FlashMessage[] waiting = [.. FlashFormat.Read(payload)];
        if (IsPrefetch(_context.Request))
        {
            _withheld = waiting;
            return [];
        }

        return waiting;
    }

    private void Replace(FlashMessage[] messages)
    {
        if (_context.Response.HasStarted)
        {
            throw new InvalidOperationException("Flash messages cannot change after the response has started.");
        }

        _messages = messages;
        CacheRule.ForbidStorage(_context);

        // Nobody sees the answer to HEAD, so it must not use messages up.
        if (_store is not null && !HttpMethods.IsHead(_context.Request.Method))
        {
            _store.Save(FlashFormat.WriteNewest([.. _withheld.Union(messages)], _store.Capacity));
        }
    }
}
