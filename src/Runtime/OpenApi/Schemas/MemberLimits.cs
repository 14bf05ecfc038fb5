using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Text.Json.Nodes;
using UrlFramework.Binding;
using UrlFramework.Infrastructure;

namespace UrlFramework.OpenApi;

/// <summary>Spells a member's validation attributes as the keywords of JSON Schema.</summary>
internal static class MemberLimits
{
    /// <summary>Adds the keywords to the member's schema, and returns it.</summary>
    public static JsonObject AddTo(JsonObject schema, Member member)
    {
        var kind = TraitsReader.KindOf(member.Shape);
        foreach (var validator in member.RunningValidators)
        {
            if (member.Shape is ListShape or MapShape)
            {
                AddLength(schema, validator, member.Shape is ListShape ? "Items" : "Properties");
            }
            else if (kind is FieldKind.Text)
            {
                AddLength(schema, validator, "Length");
                AddLayout(schema, validator);
            }
            else if (kind is FieldKind.Integer or FieldKind.Fraction && validator is RangeAttribute range)
            {
                Tighten(schema, range.MinimumIsExclusive ? "exclusiveMinimum" : "minimum", Number(range.Minimum, range), Math.Max);
                Tighten(schema, range.MaximumIsExclusive ? "exclusiveMaximum" : "maximum", Number(range.Maximum, range), Math.Min);
            }
        }

        return schema;
    }

    private static void AddLength(JsonObject schema, ValidationAttribute validator, string unit)
    {
        var (least, most) = TraitsReader.LengthsOf(validator);
        Tighten(schema, $"min{unit}", least, Math.Max);
        Tighten(schema, $"max{unit}", most, Math.Min);
    }

    private static void AddLayout(JsonObject schema, ValidationAttribute validator)
    {
        if (validator is RegularExpressionAttribute regex)
        {
            schema["pattern"] = regex.Pattern;
        }
        else if (validator is UrlAttribute or Base64StringAttribute)
        {
            schema["format"] = validator is UrlAttribute ? "uri" : "byte";
        }
    }

    /// <summary>A range's limit; null if it stands for no limit, as <see cref="double.MaxValue"/> does.</summary>
    private static decimal? Number(object limit, RangeAttribute range)
    {
        var culture = range.ParseLimitsInInvariantCulture ? CultureInfo.InvariantCulture : CultureInfo.CurrentCulture;
        return decimal.TryParse(Convert.ToString(limit, culture), NumberStyles.Float, culture, out var number) ? number : null;
    }

    private static void Tighten(JsonObject schema, string keyword, decimal? limit, Func<decimal, decimal, decimal> tighter)
    {
        if (limit is { } value)
        {
            schema[keyword] = schema[keyword] is { } other ? tighter((decimal)other, value) : value;
        }
    }
}
