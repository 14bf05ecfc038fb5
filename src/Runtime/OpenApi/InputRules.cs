using System.ComponentModel.DataAnnotations;
using UrlFramework.Binding;
using UrlFramework.Infrastructure;

namespace UrlFramework.OpenApi;

/// <summary>What binding demands of a member, in OpenAPI's terms.</summary>
internal static class InputRules
{
    public static bool IsFile(Shape shape) => shape is FileShape or ListShape { Item: FileShape };

    public static bool HoldsFile(Shape shape) => Reached(shape).Any(IsFile);

    /// <summary>The validation attributes that run.</summary>
    public static ValidationAttribute[] ValidatorsOf(Member member) => member.Is(MemberRules.NotValidated) ? [] : member.Validators;

    /// <summary>Whether a request that leaves it out is refused.</summary>
    public static bool IsRequired(Member member)
    {
        if (member.Is(MemberRules.MustBeSent) || ValidatorsOf(member).OfType<RequiredAttribute>().Any())
        {
            return true;
        }

        var hasEmptyValue = member.Shape is Codec { WhenAbsent: not null } or CollectionShape;
        var keepsZero = member.Is(MemberRules.Settable) && member.Shape.Type.IsValueType;
        return !(hasEmptyValue || keepsZero || member.Is(MemberRules.Nullable | MemberRules.HasDefault | MemberRules.NotValidated));
    }

    /// <summary>A regular expression for an enum's names.</summary>
    public static string PatternOf(Codec codec)
    {
        var name = $"({string.Join('|', Enum.GetNames(codec.Type))})";
        return codec.IsFlags ? $"^{name}(,{name})*$" : $"^{name}$";
    }

    /// <summary>A shape, and those of all that a request can give within it.</summary>
    public static IEnumerable<Shape> Reached(Shape shape)
    {
        HashSet<Shape> seen = [];
        Stack<Shape> open = new([shape]);
        while (open.TryPop(out var next))
        {
            if (!seen.Add(next))
            {
                continue;
            }

            yield return next;
            if (next.Element is { } element)
            {
                open.Push(element);
            }

            foreach (var member in (next as ModelShape)?.Members.Where(static member => member.IsBound) ?? [])
            {
                open.Push(member.Shape);
            }
        }
    }
}
