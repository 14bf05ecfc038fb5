using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Something wrong with a type or an attribute. It becomes a fault of each parameter that reaches it.</summary>
/// <param name="Cause">What is wrong.</param>
/// <param name="Arguments">What its message shows after the parameter's name.</param>
internal sealed record Flaw(BindingCause Cause, params EquatableArray<string> Arguments)
{
    /// <summary>Where a warning stands, if not on the parameter.</summary>
    public Location? Location { get; init; }

    /// <summary>Whether the action is served all the same.</summary>
    public bool IsWarning => Cause is BindingCause.TypeConverterIgnored or BindingCause.MvcValidatorIgnored
        or BindingCause.ValidatorOnGivenValue or BindingCause.BindAsyncIgnored or BindingCause.NoTextForLinks or BindingCause.NoEffect;

    /// <summary>The flaw of a type, as that of a member which has the type. The remedy differs: the member can be left out.</summary>
    public Flaw InMember(string member)
    {
        BindingCause? cause = Cause switch
        {
            BindingCause.UnnameableType => BindingCause.MemberUnnameable,
            BindingCause.Delegate or BindingCause.Stream or BindingCause.NotConcrete or BindingCause.NothingToBind =>
                BindingCause.MemberNotMade,
            BindingCause.NoConstructor => BindingCause.MemberHasNoConstructor,
            BindingCause.UnknownList or BindingCause.UnknownMap => BindingCause.MemberIsUnknownCollection,
            _ => null,
        };
        return cause is null ? this : new Flaw(cause.Value, member, Arguments[0]);
    }
}

/// <summary>The shape of what cannot be bound. None is left in a model that is handed on.</summary>
internal sealed record FlawedShape(Flaw Flaw) : Shape(TypeRef.Object);
