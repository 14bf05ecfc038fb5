using System.Collections.Concurrent;

namespace Binding.Tests.Example;

public sealed class Members
{
    public ConcurrentDictionary<string, Signup> ByEmail { get; } = new();

    public bool TryAdd(Signup signup) => ByEmail.TryAdd(signup.Email, signup);
}
