using System.Collections.Concurrent;

namespace UrlFramework.Generators.Reading;

/// <summary>
/// Keeps readings from one compilation to the next, by one rule: a reading is used again if all that it can see has the same
/// fingerprint as when it was made.
/// </summary>
/// <typeparam name="TKey">What is read.</typeparam>
/// <typeparam name="TReading">Plain data. A symbol or a reference would keep its compilation alive.</typeparam>
internal sealed class ReadingCache<TKey, TReading>
    where TKey : notnull
{
    private readonly ConcurrentDictionary<TKey, (TReading Reading, Fingerprint? Sources)> _entries = new();

    /// <summary>The kept reading if it still holds, or else a new one.</summary>
    /// <param name="key">What is read.</param>
    /// <param name="read">Reads it from the present compilation.</param>
    /// <param name="sourcesOf">The fingerprint of what a reading can see of the present compilation; null if it has none.</param>
    public TReading Get(TKey key, Func<TReading> read, Func<TReading, Fingerprint?> sourcesOf)
    {
        if (_entries.TryGetValue(key, out var kept) && kept.Sources is { } sources && sources == sourcesOf(kept.Reading))
        {
            return kept.Reading;
        }

        var reading = read();
        _entries[key] = (reading, sourcesOf(reading));
        return reading;
    }

    /// <summary>Forgets the readings of what is gone from the project.</summary>
    public void KeepOnly(ICollection<TKey> keys)
    {
        if (_entries.Count > keys.Count)
        {
            foreach (var gone in _entries.Keys.Except(keys))
            {
                _entries.TryRemove(gone, out _);
            }
        }
    }
}
