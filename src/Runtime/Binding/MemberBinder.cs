using System.ComponentModel.DataAnnotations;
using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>The rules for one member or parameter: what a field that is absent, empty or null means.</summary>
internal static class MemberBinder
{
    /// <summary>The value, or <see cref="BoundValues.Missing"/> if it failed or the member keeps its default.</summary>
    public static object? Bind(Member member, Field? field, string path, BindState state)
    {
        state.Current = member;
        if (field is null)
        {
            return Absent(member, path, state);
        }

        field.Record(path, state.Raw);
        if (member.Shape.IsNull(field))
        {
            return member.Is(MemberRules.Nullable) ? null : Required(member, path, state);
        }

        if (!member.Shape.IsBlank(field))
        {
            return member.Shape.Bind(field, path, state);
        }

        if (member.Is(MemberRules.Nullable))
        {
            return null;
        }

        return member.Is(MemberRules.HasDefault) ? BoundValues.Missing : Fallback(member, path, state);
    }

    /// <summary>Reports a member that was not sent, if it must be and would otherwise pass for a zero.</summary>
    public static void RequireIfValue(Member member, string path, BindState state)
    {
        if (member.Is(MemberRules.MustBeSent) || (member.Shape.Type.IsValueType && !member.Is(MemberRules.ReadOnly)))
        {
            Absent(member, path, state);
        }
    }

    public static object Required(Member member, string path, BindState state) => state.Report(
        path,
        member.Validators.OfType<RequiredAttribute>().FirstOrDefault()?.FormatErrorMessage(member.DisplayName) ?? $"The {member.DisplayName} field is required.");

    private static object? Absent(Member member, string path, BindState state)
    {
        if (member.Is(MemberRules.MustBeSent))
        {
            return Required(member, path, state);
        }

        if (member.Is(MemberRules.HasDefault | MemberRules.Nullable))
        {
            return BoundValues.Missing;
        }

        if (!member.Is(MemberRules.Settable) || (member.Shape.Type.IsValueType && Array.Exists(member.Validators, static validator => validator is RequiredAttribute)))
        {
            return Fallback(member, path, state);
        }

        // A property keeps what the constructor gave it. If that is null, a collection is empty, and anything else is reported afterwards.
        return member.Shape.Element is null ? BoundValues.Missing : new BoundValues.Spare(member.Shape.WhenAbsent(path, state));
    }

    private static object? Fallback(Member member, string path, BindState state)
    {
        var failures = state.Failures;
        var value = member.Shape.WhenAbsent(path, state);
        return value == BoundValues.Missing && state.Failures == failures ? Required(member, path, state) : value;
    }
}
