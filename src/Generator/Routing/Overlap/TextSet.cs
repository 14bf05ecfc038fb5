using System.Globalization;
using System.Numerics;

namespace UrlFramework.Generators.Routing;

/// <summary>The texts that pass every one of some rules.</summary>
internal sealed class TextSet(IEnumerable<TextRule> rules)
{
    private const int LongestSample = 500;

    private readonly List<TextRule> _rules = [.. rules];

    public TextKinds Kinds => _rules.Aggregate(TextKinds.All, static (kinds, rule) => kinds & rule.Kinds);

    /// <summary>The names of the rules that cannot be reasoned about.</summary>
    public IEnumerable<string> OpaqueRules => _rules.Where(static rule => rule.IsOpaque).Select(static rule => rule.Name);

    public int MinLength => _rules.Select(static rule => rule.MinLength).Append(1).Max();

    public int MaxLength => _rules.Select(static rule => rule.MaxLength).Append(int.MaxValue).Min();

    public IEnumerable<char> MustHold => _rules.Select(static rule => rule.MustHold).OfType<char>();

    /// <summary>Every text in it and maybe more, if there are few; else null.</summary>
    public IReadOnlyList<string>? Finite => _rules.Find(static rule => rule.IsFinite)?.Samples;

    private BigInteger? Min => _rules.Max(static rule => rule.Min);

    private BigInteger? Max => _rules.Min(static rule => rule.Max);

    /// <summary>The integer in range that is shortest to write, preferring 1 to 0.</summary>
    private string ShortestInteger => BigInteger.Max(Min ?? NearestToOne, NearestToOne).ToString(CultureInfo.InvariantCulture);

    private BigInteger NearestToOne => BigInteger.Min(Max ?? 1, 1);

    public static TextSet Of(Part parameter)
    {
        var ofType = parameter switch
        {
            { Type: null } => null,
            { IsList: true } => TypeRules.ListOf(parameter.Type),
            _ => TypeRules.Of(parameter.Type),
        };
        return new(parameter.Constraints.Select(ConstraintRules.Of).Prepend(ofType).OfType<TextRule>());
    }

    public TextSet And(TextSet other) => new(_rules.Concat(other._rules));

    public bool MayHold(char character) => _rules.TrueForAll(rule => rule.MayHold(character));

    /// <summary>Whether a text is in it; null if that depends on the app's own code.</summary>
    public bool? Contains(string text) =>
        _rules.Aggregate((bool?)true, (verdict, rule) => verdict == false ? false : verdict & rule.Test(text));

    /// <summary>Whether it is certain that no text is in it.</summary>
    public bool IsEmpty() => Kinds == TextKinds.None
        || MinLength > MaxLength
        || !MustHold.All(MayHold)
        || Finite?.All(text => Contains(text) == false) == true
        || (Kinds == TextKinds.Integer && (Min > Max || ShortestInteger.Length > MaxLength))
        || (_rules.Exists(static rule => rule.Name == "file()") && _rules.Exists(static rule => rule.Name == "nonfile()"));

    /// <summary>Texts that are likely to be in it, the plainest first.</summary>
    public IEnumerable<string> Samples()
    {
        var length = Math.Min(MinLength, LongestSample);
        var integer = ShortestInteger;
        string[] general =
        [
            new('x', length),
            integer[0] == '-' ? "-" + integer.Substring(1).PadLeft(length - 1, '0') : integer.PadLeft(length, '0'),
            "1.5".PadRight(length, '5'),
        ];
        return general.Concat(_rules.SelectMany(static rule => rule.Samples)).Where(static text => text.Length > 0);
    }
}
