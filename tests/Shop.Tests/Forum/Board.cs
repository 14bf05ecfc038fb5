using System.Collections.Concurrent;

namespace Shop.Tests.Forum;

/// <summary>Notes what was done to a topic and to its answers.</summary>
public sealed class Board
{
    public ConcurrentQueue<string> Events { get; } = new();

    /// <summary>Notes an event, and gives it back as the text of a response.</summary>
    public string Note(string what)
    {
        Events.Enqueue(what);
        return what;
    }
}
