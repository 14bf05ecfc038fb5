using System.ComponentModel.DataAnnotations;
using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>Works out a field's traits from its shape and its validation attributes.</summary>
internal static class TraitsReader
{
    /// <summary>The traits of a member, with the limits that its validators set.</summary>
    public static FieldTraits OfMember(Member member)
    {
        var validators = member.RunningValidators;
        var traits = OfValue(member.Shape, member) with
        {
            IsNullable = member.Is(MemberRules.Nullable),
            IsRequired = IsRequired(member, validators),
        };
        return member.Shape is Codec codec
            ? validators.Aggregate(traits, (soFar, validator) => Limited(soFar, validator, codec, member))
            : traits;
    }

    /// <summary>The traits of a value in a member, such as an item, to which the member's validators do not apply.</summary>
    public static FieldTraits OfValue(Shape shape, Member? member)
    {
        var value = shape is ListShape list ? list.Item : shape;
        return new FieldTraits
        {
            Kind = KindOf(value),
            DataType = member?.KindOfData,
            IsHidden = member?.Is(MemberRules.Hidden) == true,
            IsList = shape is ListShape,
            IsFlags = value is Codec { IsFlags: true },
        };
    }

    /// <summary>The least and the greatest length that an attribute allows.</summary>
    public static (int? Least, int? Most) LengthsOf(ValidationAttribute validator) => validator switch
    {
        StringLengthAttribute length => (length.MinimumLength, length.MaximumLength),
        LengthAttribute length => (length.MinimumLength, length.MaximumLength),
        MinLengthAttribute length => (length.Length, null),
        MaxLengthAttribute { Length: >= 0 } length => (null, length.Length),
        _ => (null, null),
    };

    public static FieldKind KindOf(Shape shape) => shape switch
    {
        FileShape => FieldKind.File,
        not Codec => FieldKind.Other,
        { Type.IsEnum: true } => FieldKind.Enum,
        Codec { IsInteger: true } => FieldKind.Integer,
        Codec<string> => FieldKind.Text,
        Codec<bool> => FieldKind.Boolean,
        Codec<decimal> or Codec<double> or Codec<float> or Codec<Half> => FieldKind.Fraction,
        Codec<DateOnly> => FieldKind.Date,
        Codec<TimeOnly> => FieldKind.Time,
        Codec<DateTime> => FieldKind.DateTime,
        Codec<DateTimeOffset> => FieldKind.DateTimeOffset,
        Codec<TimeSpan> => FieldKind.Duration,
        Codec<byte[]> => FieldKind.Bytes,
        _ => FieldKind.Other,
    };

    private static bool IsRequired(Member member, ValidationAttribute[] validators)
    {
        // A checkbox that is off, and a collection with nothing in it, are answers too.
        var hasEmptyAnswer = member.Shape is Codec { WhenAbsent: not null } && !member.Is(MemberRules.Nullable);
        if (member.Shape is not (Codec or FileShape) || hasEmptyAnswer)
        {
            return false;
        }

        if (Array.Find(validators, static validator => validator is RequiredAttribute) is RequiredAttribute required)
        {
            return !(required.AllowEmptyStrings && member.Shape.KeepsBlank);
        }

        var mayBeLeftOut = member.Is(MemberRules.NotValidated) && !member.Shape.Type.IsValueType;
        return !member.Shape.KeepsBlank && !mayBeLeftOut && !member.IsOptional;
    }

    private static FieldTraits Limited(FieldTraits traits, ValidationAttribute validator, Codec codec, Member member)
    {
        if (traits.Kind != FieldKind.Text)
        {
            return validator is RangeAttribute range ? InRange(traits, range, codec, member) : traits;
        }

        var (least, most) = LengthsOf(validator);
        return traits with
        {
            MinLength = least > (traits.MinLength ?? 0) ? least : traits.MinLength,
            MaxLength = most < (traits.MaxLength ?? int.MaxValue) ? most : traits.MaxLength,
        };
    }

    private static FieldTraits InRange(FieldTraits traits, RangeAttribute range, Codec codec, Member member)
    {
        // Limits that are given as text become values when the attribute first runs.
        _ = range.IsValid(null);
        return traits with
        {
            Min = LimitText(range.Minimum, range.MinimumIsExclusive ? 1 : 0, codec, member),
            Max = LimitText(range.Maximum, range.MaximumIsExclusive ? -1 : 0, codec, member),
        };
    }

    /// <summary>A limit as the field's own values are written; null if it is none of them.</summary>
    private static string? LimitText(object limit, int inward, Codec codec, Member member)
    {
        var inclusive = codec.IsInteger && limit is int whole ? (long)whole + inward : limit;
        return ValueTexts.Of(codec, member, inclusive) is [var text] ? text : null;
    }
}
