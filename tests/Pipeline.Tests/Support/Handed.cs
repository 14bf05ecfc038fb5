namespace Pipeline.Tests;

/// <summary>A service through which a test hands an action a value that no request could carry.</summary>
public sealed class Handed<T>
{
    public T Value { get; set; } = default!;
}
