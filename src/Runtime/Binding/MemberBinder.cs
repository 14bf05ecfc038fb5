using System.ComponentModel.DataAnnotations;
using System.Text.RegularExpressions;
using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>The rules for one member or parameter: what an absent or empty field means, and its validation attributes.</summary>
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
        if (field.IsNull)
        {
            return member.Is(MemberRules.Nullable) ? null : Required(member, path, state);
        }

        if (!field.IsBlank || member.Shape.KeepsBlank)
        {
            return member.Shape.Bind(field, path, state);
        }

        if (member.Is(MemberRules.Nullable))
        {
            return null;
        }

        return member.Is(MemberRules.HasDefault) ? BoundValues.Missing : Fallback(member, path, state);
    }

    /// <summary>Runs the member's attributes. When <c>[Required]</c> fails, the others have nothing to add.</summary>
    public static void Validate(Member member, object owner, object? value, string path, BindState state)
    {
        // A blank optional text field is not a malformed email address.
        var tested = value is "" && member.Is(MemberRules.Nullable) ? null : value;
        ValidationContext? context = null;
        for (var pass = 0; pass < 2; pass++)
        {
            foreach (var validator in member.Validators)
            {
                if (validator is RequiredAttribute != (pass == 0))
                {
                    continue;
                }

                context ??= new ValidationContext(owner, member.DisplayName, state.Context.RequestServices, null) { MemberName = member.Name };
                if (Check(validator, validator is RequiredAttribute or CompareAttribute ? value : tested, context) is { } result)
                {
                    state.Report(path, result.ErrorMessage ?? $"The {member.DisplayName} field is not valid.");
                    if (pass == 0)
                    {
                        return;
                    }
                }
            }
        }
    }

    public static ValidationResult? Check(ValidationAttribute validator, object? value, ValidationContext context)
    {
        try
        {
            return validator.GetValidationResult(value, context);
        }
        catch (Exception exception) when (exception is OverflowException or RegexMatchTimeoutException)
        {
            return new ValidationResult(validator.FormatErrorMessage(context.DisplayName));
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

        // A property keeps what the constructor gave it; if that is null, its model reports it afterwards.
        var demanded = member.Shape.Type.IsValueType && Array.Exists(member.Validators, static validator => validator is RequiredAttribute);
        return member.Is(MemberRules.Settable) && !demanded ? BoundValues.Missing : Fallback(member, path, state);
    }

    private static object? Fallback(Member member, string path, BindState state)
    {
        var failures = state.Failures;
        var value = member.Shape.WhenAbsent(path, state);
        return value == BoundValues.Missing && state.Failures == failures ? Required(member, path, state) : value;
    }
}
