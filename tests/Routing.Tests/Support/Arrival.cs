namespace Routing.Tests.Support;

/// <summary>The argument of the last action that was reached, as the object that it got.</summary>
public sealed class Arrival
{
    public object? Value { get; set; }
}
