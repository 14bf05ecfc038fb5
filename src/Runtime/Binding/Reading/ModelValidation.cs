using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>Validates a model: its stored members, then those computed from them, then the whole.</summary>
internal static class ModelValidation
{
    /// <summary>Validates a model that has just been made from a frame. The values in that were validated as they were read.</summary>
    public static void OfBound(ModelShape shape, object model, Frame frame, BindState state)
    {
        var (members, isPartial) = (frame.Members, state.HasFailedIn(frame));
        for (var i = 0; i < members.Length; i++)
        {
            ref var slot = ref frame.Slots[i];
            var member = members[i];
            var hasWork = slot.Value.IsMissing || member.Checks.Length > 0;
            if (hasWork && !slot.Failed && member.IsBound && !member.Is(MemberRules.NotValidated))
            {
                frame.Position = i;
                TryBoundMember(member, model, frame, state, isPartial);
            }
        }

        OfRest(shape, model, frame, state);
    }

    /// <summary>Validates a model that binding did not make, and all that is in it.</summary>
    public static void OfUnbound(ModelShape shape, object model, BindState state)
    {
        if (shape.Of(model) is var actual && actual != shape)
        {
            OfUnbound(actual, model, state);
            return;
        }

        // What a constructor links together may lead back to itself.
        if (shape.Is(ModelRules.NotValidated) || !state.Visit(model))
        {
            return;
        }

        var frame = state.EnterModel(shape);
        OfUnboundMembers(model, frame, state, computed: false);
        OfRest(shape, model, frame, state);
        state.Leave();
    }

    private static void TryBoundMember(Member member, object model, Frame frame, BindState state, bool isPartial)
    {
        try
        {
            OfBoundMember(member, model, frame.Slots[frame.Position].Value, state);
        }
        catch (Exception) when (isPartial)
        {
            // A getter or a validator looked at a member that is already reported, and holds only its default.
            state.UnwindTo(frame);
            state.CountException();
        }
    }

    private static void OfBoundMember(Member member, object model, Variant bound, BindState state)
    {
        if (!bound.IsMissing)
        {
            // A setter may store an empty text for null.
            var value = member.Get is null ? bound.ToObject() : member.Get(model);
            Validation.OfMember(member, model, bound.IsNull ? member.AsChecked(value) : value, state);
        }
        else if (member.Get is null)
        {
            return;
        }
        else if (member.Codec is null || !member.Is(MemberRules.HasDefault))
        {
            OfUnboundMember(member, model, state);
        }
        else if (member.Checks.Length > 0)
        {
            // A default is the author's choice, even an enum value that no request may send.
            Validation.OfMember(member, model, member.AsChecked(member.Get(model)), state);
        }
    }

    /// <summary>Validates either the members that are stored or those that are computed.</summary>
    private static void OfUnboundMembers(object model, Frame frame, BindState state, bool computed)
    {
        const MemberRules Unchecked = MemberRules.Never | MemberRules.NotValidated;
        var members = frame.Members;
        for (var i = 0; i < members.Length; i++)
        {
            var member = members[i];
            if (member.Is(MemberRules.ReadOnly) == computed && member.Get is not null && !member.Is(Unchecked))
            {
                frame.Position = i;
                OfUnboundMember(member, model, state);
            }
        }

        frame.Position = -1;
    }

    private static void OfUnboundMember(Member member, object model, BindState state)
    {
        var (value, failures) = (member.Get!(model), state.Failures);
        var isOutOfReach = state.IsJson && member.Is(MemberRules.NotJson);
        if (value is null && !isOutOfReach && !member.IsOptional && !member.Is(MemberRules.ReadOnly))
        {
            MemberReader.Required(member, state);
            return;
        }

        // A struct that tells null from absent has nothing in it to check when it is absent.
        var isLeftOut = state.TakesNull(member.Shape) && value?.Equals(member.Shape.Zero) == true;
        if (value is not null && !isOutOfReach && !isLeftOut)
        {
            Validation.OfUnbound(member.Shape, value, state);
        }

        if (state.Failures == failures)
        {
            Validation.OfMember(member, model, member.AsChecked(value), state);
        }
    }

    // As in DataAnnotations, rules about the whole model can count on valid members. So can a computed member.
    private static void OfRest(ModelShape shape, object model, Frame frame, BindState state)
    {
        if (!state.HasFailedIn(frame))
        {
            OfUnboundMembers(model, frame, state, computed: true);
        }

        if (!state.HasFailedIn(frame))
        {
            Validation.OfWhole(shape, shape.Checks, model, state);
        }
    }
}
