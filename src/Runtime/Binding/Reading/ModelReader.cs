using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>Reads a model's members into a frame, and makes the model from them.</summary>
internal static class ModelReader
{
    /// <summary>Makes a model for which nothing was sent, which reports each of its members that is required.</summary>
    public static Variant FromNothing(ModelShape shape, BindState state) => Finish(shape, null, state.EnterModel(shape), state);

    public static Variant Read(ModelShape shape, Field field, BindState state)
    {
        if (!shape.TakesFields)
        {
            return state.Fail("can only be sent as JSON");
        }

        if (!field.HasChildren)
        {
            var example = FieldPaths.Join(state.Path(), shape.Members.FirstOrDefault()?.Key ?? "name");
            return state.Fail("must be sent as its own fields, such as {1}", example);
        }

        var frame = state.EnterModel(shape);
        shape.Split(field, frame.Slots);
        return Finish(shape, field.Set, frame, state);
    }

    public static Variant Read(ModelShape shape, ref Utf8JsonReader reader, JsonPlan plan, BindState state)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            return state.Fail(ref reader, "must be a JSON object");
        }

        var frame = state.EnterModel(shape);
        var start = reader;
        if (ReadMembers(ref reader, plan.Members, frame, state, exact: true))
        {
            // Only now is it known which members lack their exact names.
            ReadMembers(ref start, plan.Members, frame, state, exact: false);
        }

        return Finish(shape, null, frame, state);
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
            JsonText.SkipRepeat(ref reader, state.Json.Span, slot.Json, member.Key);
            return;
        }

        var (start, failures) = ((int)reader.TokenStartIndex, state.Failures);
        slot.Value = MemberReader.Read(member, ref reader, plan, state);
        slot.Failed = state.Failures != failures;
        slot.Json = start..(int)reader.BytesConsumed;
    }

    /// <summary>Binds the members that JSON has not given, from their fields or from nothing; then makes and validates the model.</summary>
    private static Variant Finish(ModelShape shape, FieldSet? fields, Frame frame, BindState state)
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
            var isInQuery = member.Is(MemberRules.InQuery) && state.ReadsBody;
            frame.Position = i;
            slot.Value = isInQuery
                ? state.QueryMembers.Read(member, state)
                : MemberReader.Read(member, new Field(fields!, slot.Fields), state);
            slot.Failed = state.Failures != failures;
        }

        frame.Position = -1;
        var model = TryCreate(shape, frame, state);
        if (model is not null && !shape.Is(ModelRules.NotValidated) && state.Validates)
        {
            ModelValidation.OfBound(shape, model, frame, state);
        }

        state.Leave();
        return model is null ? Variant.Missing : Variant.OfObject(model);
    }

    /// <summary>The model, or null if its constructor or a setter refuses the values.</summary>
    private static object? TryCreate(ModelShape shape, Frame frame, BindState state)
    {
        try
        {
            return shape.Create(new BoundValues(frame));
        }
        catch (Exception) when (state.HasFailedIn(frame))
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
            state.Report(state.Wording.Translate(message), shape.Find(name ?? "")?.Key ?? "");
            return null;
        }
    }
}
