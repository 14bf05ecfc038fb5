using System.Collections.Concurrent;

namespace Company.Web_App.Models;

/// <summary>Keeps the entries in memory, until the app stops.</summary>
public class EntryStore
{
    public ConcurrentQueue<Entry> Entries { get; } = new();
}
