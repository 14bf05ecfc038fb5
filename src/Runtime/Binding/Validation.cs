using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Text.RegularExpressions;
using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>Runs DataAnnotations on values that have been bound.</summary>
internal static class Validation
{
    /// <summary>Runs a member's attributes. When <c>[Required]</c> fails, the others have nothing to add.</summary>
    public static void OfMember(Member member, object owner, object? value, string path, BindState state)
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

    /// <summary>Runs the attributes of a value's type, then <see cref="IValidatableObject"/>. Both can count on valid members.</summary>
    public static void OfWhole(Shape shape, ValidationAttribute[] validators, object value, string path, BindState state)
    {
        if (validators.Length == 0 && value is not IValidatableObject)
        {
            return;
        }

        var context = new ValidationContext(value, shape.Type.Name, state.Context.RequestServices, null);
        List<ValidationResult> results = [];
        foreach (var validator in validators)
        {
            if (Check(validator, value, context) is { } result)
            {
                results.Add(result);
            }
        }

        foreach (var result in results.Count == 0 && value is IValidatableObject validatable ? validatable.Validate(context) ?? [] : results)
        {
            foreach (var name in result?.MemberNames.DefaultIfEmpty() ?? [])
            {
                var own = string.IsNullOrEmpty(name) || shape is Codec ? "" : FieldPaths.Resolve(shape, name).Path;
                state.Report(own is "" or ['[', ..] ? path + own : BindState.Join(path, own), result!.ErrorMessage ?? "The input is not valid.");
            }
        }
    }

    /// <summary>Runs one attribute; null if the value passes.</summary>
    public static ValidationResult? Check(ValidationAttribute validator, object? value, ValidationContext context)
    {
        try
        {
            // The attribute rounds a fraction to the type of its limits, so -0.4 would be within [Range(0, 10)].
            if (value is decimal or double or float && validator is RangeAttribute { Minimum: int least, Maximum: int most } range && range.GetType() == typeof(RangeAttribute))
            {
                var (low, high) = value is decimal exact ? (exact.CompareTo(least), exact.CompareTo(most)) : Compare(Convert.ToDouble(value, CultureInfo.InvariantCulture), least, most);
                return low >= (range.MinimumIsExclusive ? 1 : 0) && high <= (range.MaximumIsExclusive ? -1 : 0) ? null : Failure(validator, context);
            }

            return validator.GetValidationResult(value, context);
        }
        catch (Exception exception) when (exception is OverflowException or RegexMatchTimeoutException)
        {
            return Failure(validator, context);
        }
    }

    private static (int Low, int High) Compare(double value, int least, int most) => (value.CompareTo(least), value.CompareTo(most));

    private static ValidationResult Failure(ValidationAttribute validator, ValidationContext context) => new(validator.FormatErrorMessage(context.DisplayName));
}
