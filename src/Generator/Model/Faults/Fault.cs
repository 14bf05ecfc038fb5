namespace UrlFramework.Generators.Model;

/// <summary>Something wrong with the user's code. It has no words yet: the checks keep a message for each cause.</summary>
/// <param name="Cause">A member of one subject's enum of causes, such as <c>RouteCause</c>.</param>
/// <param name="Place">Where to report it.</param>
/// <param name="Arguments">The names and values that its message shows.</param>
internal sealed record Fault(Enum Cause, Place Place, params EquatableArray<string> Arguments)
{
    /// <summary>What a code fix needs, under the names in <see cref="FixKeys"/>.</summary>
    public EquatableArray<(string Key, string? Value)> FixData { get; init; }

    public Fault WithFix(string key, string? value = "") => this with { FixData = [.. FixData, (key, value)] };
}
