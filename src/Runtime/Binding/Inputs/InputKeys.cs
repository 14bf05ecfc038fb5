using UrlFramework.Infrastructure;
using UrlFramework.Shared;

namespace UrlFramework.Binding;

/// <summary>The parts of a request that an action's inputs may be read from, and that a cache's key must therefore hold.</summary>
internal sealed class InputKeys(Input[] inputs)
{
    /// <summary>The headers that are bound.</summary>
    public string[] Headers { get; } =
        [.. inputs.Where(static input => input.Source == InputSource.Header).Select(static input => input.Member.Key)];

    /// <summary>Whether any input may be read from the query.</summary>
    public bool ReadsQuery { get; } = Array.Exists(inputs, MayBeInQuery);

    /// <summary>Whether a query key, decoded but in any of its spellings, may reach an input. When in doubt, it may.</summary>
    public bool MayRead(string queryKey)
    {
        var name = FirstStep(queryKey);
        return Array.Exists(inputs, input => MayBeInQuery(input) && MayRead(input.Member, name));
    }

    private static bool MayBeInQuery(Input input) =>
        input.FallsBack || input.Source is not (InputSource.Path or InputSource.Header or InputSource.Custom);

    private static bool MayRead(Member input, string name) =>
        IsNamed(input, name)
        || (ModelShape.Behind(input.Shape) is { } model ? Array.Exists(model.Members, member => IsNamed(member, name)) : !input.IsValue);

    private static bool IsNamed(Member member, string name) =>
        FieldNameComparer.Instance.Equals(member.Name, name) || FieldNameComparer.Instance.Equals(FirstStep(member.Key), name);

    private static string FirstStep(string path) => FieldPaths.FirstStep(path.AsSpan(), out _).ToString();
}
