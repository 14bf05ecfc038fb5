using System.Globalization;
using System.Text.RegularExpressions;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Routing;

/// <summary>What each inline constraint takes.</summary>
internal static class ConstraintRules
{
    private const string Forms = "length(4), length(2,8), minlength(2), maxlength(8), min(1), max(9) and range(1,9)";
    private const NumberStyles Floating = NumberStyles.Float | NumberStyles.AllowThousands;

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    public static bool IsRegex(string constraint) => Split(constraint).Name == "regex";

    /// <summary>Why a built-in constraint is malformed, or null.</summary>
    public static string? Check(string constraint)
    {
        var (name, argument) = Split(constraint);
        if (name.IndexOfAny(['(', ')', '?']) >= 0 || constraint[0] == TableFormat.TypeMark)
        {
            return $"'{constraint}' is not a constraint";
        }

        if (name == "regex")
        {
            return Compile(argument, out var error) is null ? $"its regex is not valid: {error}" : null;
        }

        return Of(constraint) is null ? $"the constraint '{constraint}' has the wrong arguments; the forms are {Forms}" : null;
    }

    /// <summary>The rule; null if the arguments of a built-in constraint are wrong.</summary>
    public static TextRule? Of(string constraint)
    {
        var (name, argument) = Split(constraint);
        long?[] numbers = argument.Length == 0 ? [] : [.. argument.Split(',').Select(Number)];
        var key = $"{name}({argument})";
        return (name, numbers) switch
        {
            ("regex", _) => Pattern(key, argument),
            ("length", [>= 0 and <= int.MaxValue and var length]) => Length(key, length, length),
            ("length", [>= 0 and var min, <= int.MaxValue and var max]) when min <= max => Length(key, min, max),
            ("minlength", [>= 0 and <= int.MaxValue and var min]) => Length(key, min, int.MaxValue),
            ("maxlength", [>= 0 and <= int.MaxValue and var max]) => Length(key, 0, max),
            ("min", [{ } min]) => Integer(key, min, long.MaxValue),
            ("max", [{ } max]) => Integer(key, long.MinValue, max),
            ("range", [{ } min, { } max]) when min <= max => Integer(key, min, max),
            ("length" or "minlength" or "maxlength" or "min" or "max" or "range", _) => null,
            _ when Plain(name, key) is { } rule => argument.Length == 0 ? rule : null,
            _ => new TextRule(key, static _ => null) { IsOpaque = true },
        };
    }

    private static TextRule? Plain(string name, string key) => name switch
    {
        "int" => Integer(key, int.MinValue, int.MaxValue),
        "long" => Integer(key, long.MinValue, long.MaxValue),
        "bool" => TypeRules.Boolean(key),
        "guid" => TypeRules.Guid(),
        "decimal" => TypeRules.Number(key, static text => decimal.TryParse(text, NumberStyles.Number, Invariant, out _)),
        "double" or "float" => new TextRule(key, static text => double.TryParse(text, Floating, Invariant, out _))
        {
            Kinds = TextKinds.Integer | TextKinds.Fraction | TextKinds.Word,
            Samples = ["1.5", "NaN"],
        },
        "datetime" => new TextRule(key, static text => DateTime.TryParse(text, Invariant, DateTimeStyles.None, out _))
        {
            Kinds = TextKinds.Fraction | TextKinds.Date | TextKinds.Time | TextKinds.Moment | TextKinds.Other,
            Samples = ["2026-01-31", "1-1", "1.5"],
        },
        "alpha" => Characters(key, static c => c < 128 && char.IsLetter(c)) with { Kinds = TextKinds.Word | TextKinds.Boolean },
        "slug" => Characters(key, Slugs.MayHold) with { Test = static text => Slugs.IsSlug(text) },
        "required" => new TextRule(key, static _ => true),
        "file" => new TextRule(key, static text => IsFile(text)) { MustHold = '.', Samples = ["a.txt", "1.5"] },
        "nonfile" => new TextRule(key, static text => !IsFile(text)),
        _ => null,
    };

    private static (string Name, string Argument) Split(string constraint) =>
        constraint.IndexOf('(') is > 0 and var open && constraint is [.., ')']
            ? (constraint.Substring(0, open).ToLowerInvariant(), constraint.Substring(open + 1, constraint.Length - open - 2))
            : (constraint.ToLowerInvariant(), "");

    private static long? Number(string text) => long.TryParse(text, NumberStyles.Integer, Invariant, out var number) ? number : null;

    private static bool IsFile(string text) => text.Substring(text.LastIndexOf('/') + 1).TrimEnd('.').Contains('.');

    private static TextRule Integer(string key, long min, long max) => TypeRules.Integer(key, min, max, NumberStyles.Integer);

    private static TextRule Characters(string key, Func<char, bool> allows) => new(key, text => text.All(allows)) { MayHold = allows };

    private static TextRule Length(string key, long min, long max) =>
        new(key, text => text.Length >= min && text.Length <= max) { MinLength = (int)min, MaxLength = (int)max };

    private static TextRule Pattern(string key, string pattern)
    {
        var regex = new Lazy<Regex?>(() => Compile(pattern, out _));
        var ownLetters = new string([.. pattern.Where(char.IsLetterOrDigit)]);
        return new TextRule(key, Test) { IsOpaque = true, Samples = ["aa", "aaa", "11", "111", "1111", ownLetters] };

        bool? Test(string text)
        {
            try
            {
                return regex.Value?.IsMatch(text);
            }
            catch (RegexMatchTimeoutException)
            {
                return null;
            }
        }
    }

    private static Regex? Compile(string pattern, out string? error)
    {
        try
        {
            error = pattern.Length == 0 ? "it is empty" : null;
            var options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
            return error is null ? new Regex(pattern, options, TimeSpan.FromMilliseconds(100)) : null;
        }
        catch (ArgumentException exception)
        {
            error = exception.Message.TrimEnd('.');
            return null;
        }
    }
}
