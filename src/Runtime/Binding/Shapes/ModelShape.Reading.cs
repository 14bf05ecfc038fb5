using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>Reads a model's members into a frame, and makes the model from them.</summary>
internal abstract partial class ModelShape
{
    // Binding it from nothing names each of its fields that is required.
    public override Variant WhenAbsent(BindState state) =>
        TakesFields ? Finish(default, state.EnterModel(Members), state, state.Failures) : Variant.Missing;

    /// <summary>The field of each member, by position.</summary>
    public Field[] Split(Field field)
    {
        var slots = new Slot[Members.Length];
        Split(field, slots);
        return Array.ConvertAll(slots, slot => new Field(field.Set, slot.Fields));
    }

    /// <summary>Sorts the entries of a field into the slots of their members.</summary>
    public void Split(Field field, Slot[] slots)
    {
        var (index, expected) = (Index, 0);
        foreach (var entry in field)
        {
            if (!entry.IsOwn && index.Find(FieldPaths.FirstStep(entry.Name, out var length), expected) is >= 0 and var position)
            {
                entry.AddTo(ref slots[position].Fields, length);
                expected = position + 1;
            }
        }

        foreach (var member in index.Compound)
        {
            ref var slot = ref slots[Array.IndexOf(Members, member)];
            foreach (var entry in field.Find(member.KeySteps))
            {
                entry.AddTo(ref slot.Fields, 0);
            }
        }
    }

    protected override Variant Read(Field field, BindState state)
    {
        if (!TakesFields)
        {
            return state.Fail("can only be sent as JSON");
        }

        if (!field.HasChildren)
        {
            var example = FieldPaths.Join(state.IsFull ? "" : state.Path(), Members.FirstOrDefault()?.Key ?? "name");
            return state.Fail("must be sent as its own fields, such as {1}", example);
        }

        var frame = state.EnterModel(Members);
        Split(field, frame.Slots);
        return Finish(field.Set, frame, state, state.Failures);
    }

    protected override Variant Read(ref Utf8JsonReader reader, JsonPlan plan, BindState state)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            return Refuse(ref reader, "must be a JSON object", state);
        }

        var (members, names, before) = (Members, plan.Members, state.Failures);
        var frame = state.EnterModel(members);
        var start = reader;
        if (ReadMembers(ref reader, names, frame, state, exact: true))
        {
            // Only now is it known which members lack their exact names.
            ReadMembers(ref start, names, frame, state, exact: false);
        }

        return Finish(null, frame, state, before);
    }

    /// <summary>Reads either the members with exact names or those with loose ones. True if it met any of the other kind.</summary>
    private static bool ReadMembers(ref Utf8JsonReader reader, JsonMembers names, Frame frame, BindState state, bool exact)
    {
        const MemberRules NotRead = MemberRules.Never | MemberRules.ReadOnly | MemberRules.NotJson | MemberRules.InQuery;
        var (members, hasOthers, position) = (frame.Members, false, -1);
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            position = names.Find(ref reader, position + 1, out var isExact);
            reader.Read();
            var isRead = position >= 0 && !members[position].Is(NotRead);
            if (!isRead || isExact != exact || (!exact && frame.Slots[position].IsExact))
            {
                hasOthers |= isRead;
                reader.Skip();
                continue;
            }

            frame.Position = position;
            frame.Slots[position].IsExact = exact;
            ReadMember(ref reader, members[position], names.PlanAt(position), ref frame.Slots[position], state);
        }

        return hasOthers;
    }

    private static void ReadMember(ref Utf8JsonReader reader, Member member, JsonPlan plan, ref Slot slot, BindState state)
    {
        if (slot.Json.End.Value > 0)
        {
            JsonText.SkipRepeat(ref reader, slot.Json, member.Key, state);
            return;
        }

        var (start, failures) = ((int)reader.TokenStartIndex, state.Failures);
        slot.Value = MemberBinder.Bind(member, ref reader, plan, state);
        slot.Failed = state.Failures != failures;
        slot.Json = start..(int)reader.BytesConsumed;
    }

    /// <summary>Binds the members that JSON has not given, from their fields or from nothing; then makes and validates the model.</summary>
    private Variant Finish(FieldSet? fields, Frame frame, BindState state, int before)
    {
        var members = frame.Members;
        for (var i = 0; i < members.Length; i++)
        {
            ref var slot = ref frame.Slots[i];
            var member = members[i];
            if (slot.Json.End.Value > 0 || !member.IsBound || (member.Is(MemberRules.NotJson) && state.IsJson))
            {
                continue;
            }

            var failures = state.Failures;
            var isBeside = member.Is(MemberRules.InQuery) && state.ReadsBody;
            frame.Position = i;
            slot.Value = isBeside
                ? state.QueryMembers.Bind(member, state)
                : MemberBinder.Bind(member, new Field(fields!, slot.Fields), state);
            slot.Failed = state.Failures != failures;
        }

        frame.Position = -1;
        var model = TryCreate(frame, state, before);
        if (model is not null && !Is(ModelRules.NotValidated) && state.Validates)
        {
            ValidateBound(model, frame, state, before);
        }

        state.Leave(frame);
        return model is null ? Variant.Missing : Variant.OfObject(model);
    }

    /// <summary>The model, or null if its constructor or a setter refuses the values.</summary>
    private object? TryCreate(Frame frame, BindState state, int before)
    {
        try
        {
            return Create(new BoundValues(frame));
        }
        catch (Exception) when (state.Failures != before)
        {
            // It was given defaults in place of fields that are already reported.
            state.CountException();
            return null;
        }
        catch (Exception exception) when (exception is ArgumentException or FormatException or OverflowException or ValidationException)
        {
            var name = (exception as ArgumentException)?.ParamName;
            var message = exception.Message.Replace($" (Parameter '{name}')", "", StringComparison.Ordinal);
            state.CountException();
            state.Report(state.Wording.Translate(message), Find(name ?? "")?.Key ?? "");
            return null;
        }
    }
}
