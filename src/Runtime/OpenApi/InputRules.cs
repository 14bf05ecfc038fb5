using System.ComponentModel.DataAnnotations;
using UrlFramework.Binding;
using UrlFramework.Hosting;
using UrlFramework.Infrastructure;

namespace UrlFramework.OpenApi;

/// <summary>What binding demands of a member, in OpenAPI's terms.</summary>
internal static class InputRules
{
    /// <summary>The inputs that the client gives, as opposed to the server.</summary>
    public static Input[] SentTo(ActionEndpoint endpoint) =>
        Array.FindAll(endpoint.Code.Inputs, input => input.Source != InputSource.Custom && !input.IsService(endpoint.Mount.Site.Services));

    /// <summary>The members that a request can give. Only a model has any.</summary>
    public static IEnumerable<Member> BoundMembers(Shape shape) =>
        (shape as ModelShape)?.Members.Where(static member => member.IsBound) ?? [];

    public static bool IsFile(Shape shape) => shape is FileShape or ListShape { Item: FileShape };

    public static bool HoldsFile(Shape shape) => Reached(shape).Any(IsFile);

    /// <summary>Whether a request that leaves it out is refused.</summary>
    public static bool IsRequired(Member member)
    {
        if (member.Is(MemberRules.MustBeSent) || member.RunningValidators.OfType<RequiredAttribute>().Any())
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
    public static IEnumerable<Shape> Reached(Shape shape) =>
        Graph.Walk([shape], static outer => [outer.Element, .. BoundMembers(outer).Select(static member => member.Shape)]);
}
