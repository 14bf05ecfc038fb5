namespace UrlFramework.Shared;

/// <summary>Takes <c>unitPrice</c>, <c>UnitPrice</c>, <c>unit_price</c> and <c>unit-price</c> for one name.</summary>
internal sealed class FieldNameComparer : IEqualityComparer<string>
{
    public static readonly FieldNameComparer Instance = new();

    public bool Equals(string? x, string? y)
    {
        if (x is null || y is null)
        {
            return x == y;
        }

        for (int i = 0, j = 0; ;)
        {
            var letter = Next(x, ref i);
            if (letter != Next(y, ref j))
            {
                return false;
            }

            if (letter < 0)
            {
                return true;
            }
        }
    }

    public int GetHashCode(string name)
    {
#if NET
        // Randomized, because clients choose the names.
        var hash = new HashCode();
        for (int i = 0, letter; (letter = Next(name, ref i)) >= 0;)
        {
            hash.Add(letter);
        }

        return hash.ToHashCode();
#else
        return name.Replace("_", "").Replace("-", "").ToUpperInvariant().GetHashCode();
#endif
    }

    private static int Next(string name, ref int position)
    {
        while (position < name.Length && name[position] is '_' or '-')
        {
            position++;
        }

        return position < name.Length ? char.ToUpperInvariant(name[position++]) : -1;
    }
}
