namespace UrlFramework.Urls;

/// <summary>Collects the query pairs of a model that is an argument of a helper.</summary>
internal sealed class QueryWriter(LinkParameter? parameter)
{
    private const int MaxPathLength = 2000;

    public List<KeyValuePair<string, string>> Pairs { get; } = [];

    public void Add(string path, string text) => Pairs.Add(new(path, text));

    /// <summary>Throws for a link. A form that is only being filled in leaves the field empty.</summary>
    public void CannotCarry(string path, string cause)
    {
        if (parameter is not null)
        {
            throw parameter.Refuse($"would not be read back: {(path.Length == 0 ? "it" : path)} {cause}");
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
