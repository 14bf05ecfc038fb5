using System.Text.RegularExpressions;

namespace UrlFramework.Table;

/// <summary>
/// The constraint <c>regex</c>, in time linear in the text. A pattern that needs backtracking (lookarounds, backreferences)
/// gets a time limit instead, past which it does not match.
/// </summary>
internal sealed class BoundedRegexConstraint(string pattern) : TextConstraint
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private Regex Regex => field ??= Create();

    public override bool Accepts(string text)
    {
        try
        {
            return Regex.IsMatch(text);
        }
        catch (RegexMatchTimeoutException)
        {
            return false;
        }
    }

    // Literals match in any letter case, which an inline option could make the pattern tell apart.
    public override bool MatchesLiteral(string parameterName, string literal) =>
        pattern.Contains("(?", StringComparison.Ordinal) || Accepts(literal);

    private Regex Create()
    {
        try
        {
            return new Regex(pattern, Options | RegexOptions.NonBacktracking);
        }
        catch (NotSupportedException)
        {
            return new Regex(pattern, Options, TimeSpan.FromMilliseconds(100));
        }
    }
}
