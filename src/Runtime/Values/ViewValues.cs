namespace UrlFramework;

/// <summary>What <c>ViewData</c> holds: a dictionary that gives null for a missing key. Keys are case-sensitive.</summary>
public sealed class ViewValues : Dictionary<string, object?>
{
    /// <summary>The value of a key, or null if there is none.</summary>
    /// <param name="key">The key.</param>
    public new object? this[string key]
    {
        get => TryGetValue(key, out var value) ? value : null;
        set => base[key] = value;
    }
}
