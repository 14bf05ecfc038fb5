using System.Globalization;
using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>Paths such as <c>Lines[0].UnitPrice</c>, by which fields are sent and their errors are reported.</summary>
internal static class FieldPaths
{
    public static string At(string path, int index) => string.Create(CultureInfo.InvariantCulture, $"{path}[{index}]");

    /// <summary>The next step of a path. <c>a.b</c> and <c>a[b]</c> have the same steps.</summary>
    public static string Next(string path, ref int position)
    {
        var rest = path.AsSpan(position);
        if (rest is ['[', ..] && rest.IndexOf(']') is > 0 and var close)
        {
            position += close + 1;
            return rest[1..close].ToString();
        }

        var start = rest is ['.', ..] ? position + 1 : position;
        position = start < path.Length && path.AsSpan(start + 1).IndexOfAny('.', '[') is >= 0 and var length ? start + 1 + length : path.Length;
        return path[start..position];
    }

    /// <summary>A path within a shape as binding spells it, and the shape at its end. One that leads nowhere is kept as it is.</summary>
    public static (string Path, Shape? Shape) Resolve(Shape? shape, string given)
    {
        var path = "";
        for (var at = 0; at < given.Length && given.AsSpan(at) is not "[]";)
        {
            var step = Next(given, ref at);
            if (shape is ModelShape model && model.Find(step) is { } member)
            {
                (path, shape) = (BindState.Join(path, member.Key), member.Shape);
            }
            else if (shape?.Element is { } element)
            {
                (path, shape) = ($"{path}[{step}]", element);
            }
            else
            {
                return (given, null);
            }
        }

        return (path, shape);
    }
}
