using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>Validates a model: its stored members, then those computed from them, then the whole.</summary>
internal sealed partial class ModelShape
{
    internal override void Validate(object value, string path, BindState state)
    {
        if (Of(value) is var actual && actual != this)
        {
            actual.Validate(value, path, state);
            return;
        }

        // What a constructor links together may lead back to itself.
        if (!state.Visit(value))
        {
            return;
        }

        state.Enter();
        var before = state.Failures;
        foreach (var member in Members)
        {
            if (!member.Is(MemberRules.Never | MemberRules.ReadOnly) && member.Get is not null)
            {
                ValidateUnbound(member, value, path, state, state.IsJson);
            }
        }

        ValidateRest(value, path, state, before);
        state.Leave();
    }

    private static void ValidateUnbound(Member member, object model, string path, BindState state, bool isJson)
    {
        var (value, failures) = (member.Get!(model), state.Failures);
        var isOutOfReach = isJson && member.Is(MemberRules.NotJson);
        if (value is null && !isOutOfReach && !member.Is(MemberRules.Nullable | MemberRules.ReadOnly | MemberRules.HasDefault))
        {
            MemberBinder.Required(member, BindState.Join(path, member.Key), state);
            return;
        }

        if (value is not null && !isOutOfReach)
        {
            state.Current = member;
            member.Shape.Validate(value, BindState.Join(path, member.Key), state);
        }

        if (state.Failures == failures && member.Validators.Length > 0)
        {
            Validation.OfMember(member, model, value, BindState.Join(path, member.Key), state);
        }
    }

    private void ValidateBound(object model, object?[] values, ReadOnlySpan<bool> failed, string path, BindState state, int before, bool isJson)
    {
        var (all, isPartial) = (Members, state.Failures != before);
        for (var i = 0; i < all.Length; i++)
        {
            var (member, isBound) = (all[i], BoundValues.IsValue(values[i]));
            if (failed[i] || member.Is(MemberRules.Never | MemberRules.ReadOnly) || (isBound ? member.Validators.Length == 0 : member.Get is null))
            {
                continue;
            }

            try
            {
                if (isBound)
                {
                    Validation.OfMember(member, model, member.Get is null ? values[i] : member.Get(model), BindState.Join(path, member.Key), state);
                }
                else if (member.Shape is Codec && member.Is(MemberRules.HasDefault))
                {
                    // A default is the author's choice, even an enum value that no request may send.
                    Validation.OfMember(member, model, member.Get!(model), BindState.Join(path, member.Key), state);
                }
                else
                {
                    ValidateUnbound(member, model, path, state, isJson);
                }
            }
            catch (Exception) when (isPartial)
            {
                // A getter or a validator looked at a member that is already reported, and holds only its default.
            }
        }

        ValidateRest(model, path, state, before);
    }

    // As in DataAnnotations, rules about the whole model can count on valid members. So can a computed member.
    private void ValidateRest(object model, string path, BindState state, int before)
    {
        if (state.Failures != before)
        {
            return;
        }

        foreach (var member in Members)
        {
            if (member.Is(MemberRules.ReadOnly) && member.Get is not null)
            {
                ValidateUnbound(member, model, path, state, state.IsJson);
            }
        }

        if (state.Failures == before)
        {
            Validation.OfWhole(this, validators, model, path, state);
        }
    }
}
