using System.Text.Json;
using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>
/// The rules for one member or parameter: what a field that is absent, empty or null means. Each gives the value, or
/// <see cref="Variant.Missing"/> if it failed or the member keeps its default.
/// </summary>
internal static class MemberReader
{
    public static Variant Read(Member member, Field field, BindState state)
    {
        if (!field.IsSent)
        {
            return IsEmptied(member, state) ? Emptied(member, state) : Absent(member, state);
        }

        if (field.IsBlank)
        {
            if (IsRequiredByMvc(member, state))
            {
                var isOptionalParameter = state.IsAtRoot && member.Is(MemberRules.HasDefault);
                return isOptionalParameter ? Variant.Missing : Required(member, state);
            }

            if (state.IsNoValueIfBlank(member.Shape, member.Is(MemberRules.Nullable)))
            {
                return Blank(member, state);
            }
        }

        if (member.Codec is not { } codec)
        {
            var mayBeUntouched = !state.IsAtRoot && OptionalModels.IsOptional(member);
            return mayBeUntouched ? ReadOptionalModel(member.Shape, field, state) : ShapeReader.Read(member.Shape, field, state);
        }

        return member.Checks.Length > 0 && codec is TextCodec
            ? AsChecked(member, WithinLength(member, SimpleReader.Read(codec, field, state)), state)
            : SimpleReader.Read(codec, field, state);
    }

    /// <summary>Reads the value that starts at the reader's token, and leaves the reader on its last one.</summary>
    public static Variant Read(Member member, ref Utf8JsonReader reader, JsonPlan plan, BindState state)
    {
        if (plan.IsNoValue(ref reader, member.Is(MemberRules.Nullable)))
        {
            return reader.TokenType == JsonTokenType.Null ? Null(member, state) : Blank(member, state);
        }

        var value = ShapeReader.Read(ref reader, plan, state);
        return value.IsNull ? Null(member, state) : AsChecked(member, value, state);
    }

    public static Variant Absent(Member member, BindState state)
    {
        if (member.Is(MemberRules.MustBeSent))
        {
            return Required(member, state);
        }

        if (member.IsOptional)
        {
            return Variant.Missing;
        }

        // A property keeps what the constructor gave it, and is reported afterwards if that is null.
        var isDemanded = member.IsRequired && member.Shape.Type.IsValueType;
        if (!isDemanded && (member.Is(MemberRules.Settable) || state.TakesNull(member.Shape)))
        {
            return Variant.Missing;
        }

        if (state.Validates)
        {
            return Fallback(member, state);
        }

        // An action always gets its model, and a model may do without the ones that it refers to.
        return member.Shape is ModelShape && !state.IsAtRoot ? Variant.Missing : ShapeReader.FromNothing(member.Shape, state);
    }

    public static Variant Required(Member member, BindState state) =>
        state.Report(state.IsFull ? "" : state.Wording.Required(member));

    /// <summary>Whether it is a text that may not be null, in an action for which a blank text is null, as it is to MVC.</summary>
    private static bool IsRequiredByMvc(Member member, BindState state) =>
        member.Shape is TextCodec && !member.Is(MemberRules.Nullable) && state is { Mvc: not null, Validates: true };

    /// <summary>Whether the page showed it with controls that send nothing once the visitor has emptied them.</summary>
    private static bool IsEmptied(Member member, BindState state) =>
        state.Shown is { CanBeEmptied: true }
        && member.Shape is CollectionShape or Codec { WhenAbsent: not null }
        && !member.Is(MemberRules.MustBeSent);

    private static Variant Emptied(Member member, BindState state) =>
        member.Is(MemberRules.Nullable) ? Variant.Null : ShapeReader.FromNothing(member.Shape, state);

    /// <summary>Reads a nested model, or gives null if it fails only because nothing was entered.</summary>
    private static Variant ReadOptionalModel(Shape model, Field field, BindState state)
    {
        var (failures, paths) = (state.Failures, state.Errors?.Count ?? 0);
        var value = ShapeReader.Read(model, field, state);
        if (state.Failures == failures || state.IsFull || !OptionalModels.IsUntouched((ModelShape)model, field, state.Shown))
        {
            return value;
        }

        state.ForgetSince(failures, paths);
        return Variant.Null;
    }

    /// <summary>A browser counts a line end as one character and sends it as two. Text that is too long only for that gets LF.</summary>
    private static Variant WithinLength(Member member, Variant value)
    {
        if (value.ToObject() is not string text || !text.Contains('\r'))
        {
            return value;
        }

        var limit = member.Traits.MaxLength;
        var shorter = text.Replace("\r\n", "\n", StringComparison.Ordinal);
        return text.Length > limit && shorter.Length <= limit ? Variant.OfObject(shorter) : value;
    }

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
        var value = ShapeReader.FromNothing(member.Shape, state);
        return value.IsMissing && state.Failures == failures ? Required(member, state) : value;
    }
}
