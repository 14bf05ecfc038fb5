namespace UrlFramework.Shared;

/// <summary>
/// Takes <c>unitPrice</c>, <c>UnitPrice</c>, <c>unit_price</c> and <c>unit-price</c> for one name. A leading underscore counts, because
/// <c>_method</c> and <c>_id</c> are not a model's members, and so does every character of a dictionary's key in brackets.
/// </summary>
internal sealed class FieldNameComparer : IEqualityComparer<string>
{
    public static readonly FieldNameComparer Instance = new();

    public bool Equals(string? x, string? y)
    {
        if (x is null || y is null)
        {
            return x == y;
        }

        for (Letters left = new(x), right = new(y); ;)
        {
            var letter = left.Next();
            if (letter != right.Next())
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
        for (var letters = new Letters(name); letters.Next() is >= 0 and var letter;)
        {
            hash.Add(letter);
        }

        return hash.ToHashCode();
#else
        return name.Replace("_", "").Replace("-", "").ToUpperInvariant().GetHashCode();
#endif
    }

    private struct Letters(string name)
    {
        private int _position;
        private bool _inKey;

        public int Next()
        {
            while (_position < name.Length)
            {
                var letter = name[_position++];
                _inKey = letter == '[' || (_inKey && letter != ']');
                if (_inKey || _position == 1 || letter is not ('_' or '-'))
                {
                    return _inKey ? letter : char.ToUpperInvariant(letter);
                }
            }

            return -1;
        }
    }
}
