namespace UrlFramework.Binding;

/// <summary>Collects the query pairs of a model that is an argument of a helper.</summary>
/// <param name="refuse">Makes the exception that names the argument; null for a form that is being filled in.</param>
internal sealed class QueryWriter(Func<string, ArgumentException>? refuse)
{
    private const int MaxPathLength = 2000;

    public List<KeyValuePair<string, string>> Pairs { get; } = [];

    public void Add(string path, string text) => Pairs.Add(new(path, text));

    /// <summary>Throws for a link. A form that is only being filled in leaves the field empty.</summary>
    public void CannotCarry(string path, string cause)
    {
        if (refuse is not null)
        {
            throw refuse($"would not be read back: {(path.Length == 0 ? "it" : path)} {cause}");
        }
    }

    /// <summary>Whether to go into a member; a model that holds itself would never end.</summary>
    public bool Enter(string path)
    {
        if (path.Length > MaxPathLength)
        {
            CannotCarry("", "holds itself");
        }

        return path.Length <= MaxPathLength;
    }
}
