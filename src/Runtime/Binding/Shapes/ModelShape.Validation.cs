using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>Validates a model: its stored members, then those computed from them, then the whole.</summary>
internal abstract partial class ModelShape
{
    private MemberCheck[] Checks => field ??= Array.ConvertAll(ListValidators(), static validator => new MemberCheck(validator));

    private Member[] Computed => field ??= Array.FindAll(Members, static member => member.Is(MemberRules.ReadOnly) && IsChecked(member));

    public override void Validate(object value, BindState state)
    {
        if (Of(value) is var actual && actual != this)
        {
            actual.Validate(value, state);
            return;
        }

        // What a constructor links together may lead back to itself.
        if (Is(ModelRules.NotValidated) || !state.Visit(value))
        {
            return;
        }

        var (before, frame) = (state.Failures, state.EnterModel(Members));
        for (var i = 0; i < Members.Length; i++)
        {
            frame.Position = i;
            if (Members[i].IsBound && IsChecked(Members[i]))
            {
                ValidateUnbound(Members[i], value, state);
            }
        }

        ValidateRest(value, frame, state, before);
        state.Leave(frame);
    }

    private static bool IsChecked(Member member) => member.Get is not null && !member.Is(MemberRules.Never | MemberRules.NotValidated);

    /// <summary>What is checked of a value that the model chose itself. An empty text is then its way to say that there is none.</summary>
    private static object? AsDefault(Member member, object? value) => member.ChecksBlankAsNull && value is "" ? null : value;

    private static void ValidateUnbound(Member member, object model, BindState state)
    {
        var (value, failures) = (member.Get!(model), state.Failures);
        var isOutOfReach = state.IsJson && member.Is(MemberRules.NotJson);
        if (value is null && !isOutOfReach && !member.Is(MemberRules.Nullable | MemberRules.ReadOnly | MemberRules.HasDefault))
        {
            MemberBinder.Required(member, state);
            return;
        }

        // A struct that tells null from absent has nothing in it to check when it is absent.
        var isLeftOut = member.Binder.TakesNull(state) && value?.Equals(member.Shape.Zero) == true;
        if (value is not null && !isOutOfReach && !isLeftOut)
        {
            member.Binder.Validate(value, state);
        }

        if (state.Failures == failures)
        {
            Validation.OfMember(member, model, AsDefault(member, value), state);
        }
    }

    private static void ValidateMember(Member member, object model, Variant bound, BindState state)
    {
        if (!bound.IsMissing)
        {
            var value = member.Get is null ? bound.ToObject() : member.Get(model);
            Validation.OfMember(member, model, bound.IsNull ? AsDefault(member, value) : value, state);
        }
        else if (member.Get is null)
        {
            return;
        }
        else if (member.Shape is not Codec || !member.Is(MemberRules.HasDefault))
        {
            ValidateUnbound(member, model, state);
        }
        else if (member.Checks.Length > 0)
        {
            // A default is the author's choice, even an enum value that no request may send.
            Validation.OfMember(member, model, AsDefault(member, member.Get(model)), state);
        }
    }

    private static void TryValidateMember(Member member, object model, Frame frame, BindState state, bool isPartial)
    {
        try
        {
            ValidateMember(member, model, frame.Slots[frame.Position].Value, state);
        }
        catch (Exception) when (isPartial)
        {
            // A getter or a validator looked at a member that is already reported, and holds only its default.
            state.UnwindTo(frame);
            state.CountException();
        }
    }

    private void ValidateBound(object model, Frame frame, BindState state, int before)
    {
        var (members, isPartial) = (frame.Members, state.Failures != before);
        for (var i = 0; i < members.Length; i++)
        {
            ref var slot = ref frame.Slots[i];
            var member = members[i];
            var hasWork = slot.Value.IsMissing || member.Checks.Length > 0;
            if (hasWork && !slot.Failed && member.IsBound && !member.Is(MemberRules.NotValidated))
            {
                frame.Position = i;
                TryValidateMember(member, model, frame, state, isPartial);
            }
        }

        ValidateRest(model, frame, state, before);
    }

    // As in DataAnnotations, rules about the whole model can count on valid members. So can a computed member.
    private void ValidateRest(object model, Frame frame, BindState state, int before)
    {
        if (state.Failures != before)
        {
            return;
        }

        foreach (var member in Computed)
        {
            frame.Position = Array.IndexOf(Members, member);
            ValidateUnbound(member, model, state);
        }

        frame.Position = -1;
        if (state.Failures == before)
        {
            Validation.OfWhole(this, Checks, model, state);
        }
    }
}
