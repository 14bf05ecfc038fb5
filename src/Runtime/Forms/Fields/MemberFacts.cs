using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text.Json;
using UrlFramework.Binding;
using UrlFramework.Infrastructure;

namespace UrlFramework.Forms;

/// <summary>What the fields of one member share, whichever form they are in.</summary>
internal sealed class MemberFacts(Member member)
{
    private static readonly ConditionalWeakTable<Member, MemberFacts> s_known = [];

    private FieldTraits? _own;
    private FieldTraits? _ofItems;
    private HashSet<string>? _offered;

    /// <summary>Its part of a field's name.</summary>
    public string Name { get; } = member.Alias ?? JsonNamingPolicy.CamelCase.ConvertName(member.Name);

    public static MemberFacts Of(Member member) => s_known.GetValue(member, static member => new(member));

    /// <summary>The traits of the member itself, or of a row at any depth within it.</summary>
    public FieldTraits TraitsOf(Shape shape)
    {
        if (shape == member.Shape)
        {
            return _own ??= TraitsReader.OfMember(member);
        }

        return shape == member.Shape.Element ? _ofItems ??= TraitsReader.OfValue(shape, member) : TraitsReader.OfValue(shape, member);
    }

    /// <summary>
    /// Whether a list of choices shows an enum's member: the first name of each value, and of flags only the single ones.
    /// </summary>
    public bool Offers(Codec codec, string choice) => (_offered ??= [.. ListOffered(codec)]).Contains(choice);

    private static bool IsOneFlag(Enum value) => BitOperations.IsPow2(FlagBits.Of(value));

    private IEnumerable<string> ListOffered(Codec codec) => member.Choices!()
        .Select(static choice => choice.Name)
        .DistinctBy(codec.ParseAny)
        .Where(name => codec.ParseAny(name) is Enum value && (!codec.IsFlags || IsOneFlag(value)));
}
