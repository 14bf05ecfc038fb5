using System.Text.Json;
using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>
/// The rules for one member or parameter: what a field that is absent, empty or null means. Each gives the value, or
/// <see cref="Variant.Missing"/> if it failed or the member keeps its default.
/// </summary>
internal static class MemberBinder
{
    public static Variant Bind(Member member, Field field, BindState state)
    {
        if (!field.IsSent)
        {
            return PageFields.Emptied(member, state) is { IsMissing: false } emptied ? emptied : Absent(member, state);
        }

        if (LacksTextForMvc(member, field, state))
        {
            var isOptionalParameter = state.IsAtRoot && member.Is(MemberRules.HasDefault);
            return isOptionalParameter ? Variant.Missing : Required(member, state);
        }

        var isBlank = member.Binder.IsBlank(field) || (member.Is(MemberRules.Nullable) && state.TakesAsNull(member.Shape, field));
        return isBlank ? Blank(member, state) : AsChecked(member, PageFields.Bind(member, field, state), state);
    }

    /// <summary>Reads the value that starts at the reader's token, and leaves the reader on its last one.</summary>
    public static Variant Bind(Member member, ref Utf8JsonReader reader, JsonPlan plan, BindState state)
    {
        var shape = member.Binder;
        if (!plan.HandsOver(reader.TokenType, member.Is(MemberRules.Nullable)))
        {
            if (reader.TokenType == JsonTokenType.Null)
            {
                return Null(member, state);
            }

            if (shape.IsBlank(ref reader))
            {
                return Blank(member, state);
            }
        }

        var value = shape.Bind(ref reader, plan, state);
        return value.IsNull ? Null(member, state) : AsChecked(member, value, state);
    }

    public static Variant Absent(Member member, BindState state)
    {
        if (member.Is(MemberRules.MustBeSent))
        {
            return Required(member, state);
        }

        if (member.Is(MemberRules.HasDefault | MemberRules.Nullable))
        {
            return Variant.Missing;
        }

        // A property keeps what the constructor gave it, and is reported afterwards if that is null.
        var isDemanded = member.Checks is [{ IsRequired: true }, ..] && member.Shape.Type.IsValueType;
        if (!isDemanded && (member.Is(MemberRules.Settable) || member.Binder.TakesNull(state)))
        {
            return Variant.Missing;
        }

        if (state.Validates)
        {
            return Fallback(member, state);
        }

        // An action always gets its model, and a model may do without the ones that it refers to.
        return member.Binder is ModelShape && !state.IsAtRoot ? Variant.Missing : member.Binder.WhenAbsent(state);
    }

    public static Variant Required(Member member, BindState state) =>
        state.Report(state.IsFull ? "" : Validation.RequiredMessage(member, state.Wording));

    /// <summary>Whether MVC would take the field for null, where its member is a text that may not be.</summary>
    private static bool LacksTextForMvc(Member member, Field field, BindState state) =>
        member.Shape == Codecs.Text && !member.Is(MemberRules.Nullable) && field.IsBlank && state is { Mvc: not null, Validates: true };

    private static Variant Null(Member member, BindState state)
    {
        if (member.Is(MemberRules.Nullable))
        {
            return Variant.Null;
        }

        var isRefused = state.Validates || member.Shape.Type.IsValueType || state.Settings.Json.RespectNullableAnnotations;
        return isRefused ? Required(member, state) : Variant.Missing;
    }

    /// <summary>The action gets the value that validation checks, so an empty text that is checked as null is null.</summary>
    private static Variant AsChecked(Member member, Variant value, BindState state) =>
        member.ChecksBlankAsNull && value.ToObject() is "" && state.Validates ? Variant.Null : value;

    private static Variant Blank(Member member, BindState state)
    {
        if (member.Is(MemberRules.Nullable))
        {
            return Variant.Null;
        }

        // The empty field beside a group of checkboxes is how a form says that none is ticked.
        var keepsDefault = member.Is(MemberRules.HasDefault) && member.Shape is not Codec { IsFlags: true };
        var isUnchecked = !member.Shape.Type.IsValueType && !state.Validates;
        return keepsDefault || isUnchecked ? Variant.Missing : Fallback(member, state);
    }

    private static Variant Fallback(Member member, BindState state)
    {
        var failures = state.Failures;
        var value = member.Binder.WhenAbsent(state);
        return value.IsMissing && state.Failures == failures ? Required(member, state) : value;
    }
}
