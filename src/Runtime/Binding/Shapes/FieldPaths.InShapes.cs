using System.Text;
using System.Text.Json;
using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

// This part of FieldPaths follows a path through the shapes that it names.
internal static partial class FieldPaths
{
    /// <summary>The members and rows that a path goes through. If it leads nowhere, its last step has no shape.</summary>
    public static IEnumerable<PathStep> Follow(Shape? shape, string path, int position = 0)
    {
        while (shape is not null && !IsEnd(path, position))
        {
            var step = ModelShape.Behind(shape)?.Next(path, ref position) is { } member
                ? new PathStep(member, member.Name, member.Shape)
                : new PathStep(null, Next(path, ref position), shape.Element);
            yield return step;
            shape = step.Shape;
        }
    }

    /// <summary>A path within a shape as binding spells it, or as a naming policy does; null if it leads nowhere.</summary>
    public static string? Spell(Shape shape, string given, JsonNamingPolicy? policy = null)
    {
        var path = new StringBuilder();
        foreach (var (member, name, inner) in Follow(shape, given))
        {
            if (inner is null)
            {
                return null;
            }

            if (member is null)
            {
                path.Append('[').Append(name).Append(']');
            }
            else
            {
                path.Append(path.Length == 0 ? "" : ".").Append(member.Alias ?? policy?.ConvertName(name) ?? name);
            }
        }

        return path.ToString();
    }
}

/// <summary>One step of a path: a member, with its C# name, or a row, with its key.</summary>
internal readonly record struct PathStep(Member? Member, string Name, Shape? Shape);
