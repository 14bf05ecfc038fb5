using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>A model as its own declaration has it, before anything is known of the models that it holds.</summary>
/// <param name="Symbol">The type.</param>
/// <param name="Model">Its description, without members.</param>
/// <param name="Members">Its members.</param>
/// <param name="Flaws">What is wrong with it, apart from its members' shapes.</param>
internal sealed record ModelDraft(ITypeSymbol Symbol, BoundModel Model, List<MemberDraft> Members, List<Flaw> Flaws);

/// <summary>A member whose type may yet turn out not to be bindable.</summary>
/// <param name="Member">The member.</param>
/// <param name="Path">Its model's name and its own, for messages.</param>
internal sealed record MemberDraft(BoundMember Member, string Path)
{
    /// <summary>What it is if its type cannot be bound; null if its model then cannot be either.</summary>
    public BoundMember? Fallback { get; init; }

    public List<Flaw> Warnings { get; init; } = [];

    /// <summary>The model without which this member's model cannot be made, if there is one.</summary>
    public ModelShape? Needed =>
        Fallback is null
        && Member is { Access: MemberAccess.Constructor or MemberAccess.Required }
        && Member.Field is { HasDefault: false, IsNullable: false, SkipsValidation: false }
            ? Member.Field.Shape as ModelShape
            : null;

    /// <summary>A member as one that no request gives.</summary>
    public static BoundMember KeptOut(BoundMember member) => member with
    {
        Field = member.Field with { Shape = null, Validators = [], MustBeSent = false },
        Role = MemberRole.Never,
        Access = member.Access is MemberAccess.Constructor or MemberAccess.Required ? member.Access : MemberAccess.None,
        CanRead = false,
        IsNeverLeftNull = false,
    };
}
