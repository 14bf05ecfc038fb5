using System.Numerics;
using UrlFramework.Shared;

namespace UrlFramework.Binding;

/// <summary>Paths such as <c>Lines[0].UnitPrice</c>, by which fields are sent and their errors are reported.</summary>
internal static partial class FieldPaths
{
    public static string Join(string path, string name) => path.Length == 0 ? name : $"{path}.{name}";

    /// <summary>Appends a path that may start with a member, with an index, or be empty.</summary>
    public static string Append(string path, string rest) => rest is "" or ['[', ..] ? path + rest : Join(path, rest);

    public static bool IsEnd(string path, int position) => path.AsSpan(position) is "" or "[]";

    /// <summary>The next step of a path. <c>a.b</c> and <c>a[b]</c> have the same steps.</summary>
    public static string Next(string path, ref int position)
    {
        var step = FirstStep(path.AsSpan(position), out var length);
        position += length;
        return step.ToString();
    }

    /// <summary>The first step of a path in UTF-8 or UTF-16, and how much of the path it takes up.</summary>
    public static ReadOnlySpan<T> FirstStep<T>(ReadOnlySpan<T> path, out int length)
        where T : unmanaged, IBinaryInteger<T>
    {
        var (dot, open) = (T.CreateTruncating('.'), T.CreateTruncating('['));
        if (!path.IsEmpty && path[0] == open && path.IndexOf(T.CreateTruncating(']')) is > 0 and var close)
        {
            length = close + 1;
            return path[1..close];
        }

        var start = !path.IsEmpty && path[0] == dot ? 1 : 0;
        var end = start < path.Length ? path[(start + 1)..].IndexOfAny(dot, open) : -1;
        length = end < 0 ? path.Length : start + 1 + end;
        return path[start..length];
    }

    /// <summary>Where the steps of a key end in a path that goes on with them; null if it does not.</summary>
    public static int? EndOf(string key, string path, int position)
    {
        for (var inKey = 0; !IsEnd(key, inKey);)
        {
            if (!FieldNameComparer.Instance.Equals(Next(key, ref inKey), Next(path, ref position)))
            {
                return null;
            }
        }

        return position;
    }
}
