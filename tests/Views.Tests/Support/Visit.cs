namespace Views.Tests.Support;

/// <summary>A scoped service that tells whether its scope has ended.</summary>
public sealed class Visit : IDisposable
{
    public Guid Id { get; } = Guid.NewGuid();

    public bool HasEnded { get; private set; }

    public void Dispose() => HasEnded = true;
}
