using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Text.RegularExpressions;

namespace UrlFramework.Binding;

/// <summary>One validation attribute of a member. The platform's own are run without the context that they do not use.</summary>
internal sealed class MemberCheck
{
    private readonly RangeAttribute? _wholeRange;

    public MemberCheck(ValidationAttribute validator)
    {
        var type = validator.GetType();
        Validator = validator;
        IsRequired = validator is RequiredAttribute;
        NeedsContext = type.Assembly != typeof(RequiredAttribute).Assembly || validator is CompareAttribute or CustomValidationAttribute;
        if (validator is RangeAttribute range)
        {
            // Limits in source code must not change their meaning with the host's culture.
            range.ParseLimitsInInvariantCulture = true;
            range.ConvertValueInInvariantCulture = true;
            _wholeRange = type == typeof(RangeAttribute) && range.Minimum is int ? range : null;
        }
    }

    public ValidationAttribute Validator { get; }

    public bool IsRequired { get; }

    public bool NeedsContext { get; }

    /// <summary>The checks of some attributes, <c>[Required]</c> first.</summary>
    public static MemberCheck[] For(ValidationAttribute[] validators)
    {
        var checks = Array.ConvertAll(validators, static validator => new MemberCheck(validator));
        return [.. Array.FindAll(checks, static check => check.IsRequired), .. Array.FindAll(checks, static check => !check.IsRequired)];
    }

    /// <summary>Runs the attribute; null if the value passes.</summary>
    /// <param name="value">The value.</param>
    /// <param name="context">Its context, if the check <see cref="NeedsContext"/>.</param>
    /// <param name="thrown">The exception by which the attribute gave up on the value, if it did.</param>
    /// <returns>A result whose message is null if it is the attribute's usual one.</returns>
    public ValidationResult? Run(object? value, ValidationContext? context, out Exception? thrown)
    {
        thrown = null;
        try
        {
            // Of two fields that were left blank, one may have become null.
            if (Validator is CompareAttribute && value is null or "")
            {
                return Validator.GetValidationResult(null, context!) is null ? null : Validator.GetValidationResult("", context!);
            }

            if (NeedsContext)
            {
                return Validator.GetValidationResult(value, context!);
            }

            return IsInWholeRange(value) ?? Validator.IsValid(value) ? null : new ValidationResult(null);
        }
        catch (Exception exception) when (exception is OverflowException or RegexMatchTimeoutException)
        {
            thrown = exception;
            return new ValidationResult(null);
        }
    }

    // The attribute converts a number to the type of its limits, so -0.4 would be within [Range(0, 10)], and a long might throw.
    private bool? IsInWholeRange(object? value)
    {
        if (_wholeRange is not { Minimum: int least, Maximum: int most } range
            || Compare(value, least) is not { } low
            || Compare(value, most) is not { } high)
        {
            return null;
        }

        var isHighEnough = range.MinimumIsExclusive ? low > 0 : low >= 0;
        var isLowEnough = range.MaximumIsExclusive ? high < 0 : high <= 0;
        return isHighEnough && isLowEnough;
    }

    private static int? Compare(object? value, int limit) => value switch
    {
        int number => number.CompareTo(limit),
        decimal number => number.CompareTo(limit),
        long or uint or ulong or double or float => Convert.ToDouble(value, CultureInfo.InvariantCulture).CompareTo(limit),
        _ => null,
    };
}
