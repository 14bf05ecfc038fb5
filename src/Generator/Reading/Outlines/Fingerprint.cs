namespace UrlFramework.Generators.Reading;

/// <summary>A 64-bit FNV-1a hash of a series of texts and numbers.</summary>
internal readonly record struct Fingerprint(ulong Value)
{
    private const ulong Prime = 1099511628211;

    // No character has this value, so "a" then "b" differs from "ab".
    private const ulong EndOfText = 0x10000;

    public static Fingerprint Empty => new(14695981039346656037);

    public Fingerprint With(string text)
    {
        var hash = Value;
        foreach (var character in text)
        {
            hash = (hash ^ character) * Prime;
        }

        return new((hash ^ EndOfText) * Prime);
    }

    public Fingerprint With(Fingerprint other) => With(other.Value);

    public Fingerprint With(ulong number)
    {
        var hash = (Value ^ number) * Prime;
        return new(hash ^ (hash >> 32));
    }
}
