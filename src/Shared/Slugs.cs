using System.Globalization;

namespace UrlFramework.Shared;

/// <summary>What the constraint <c>slug</c> takes. The overlap analysis must agree with the runtime.</summary>
internal static class Slugs
{
    private const char ZeroWidthNonJoiner = '\u200C';
    private const char ZeroWidthJoiner = '\u200D';

    public static bool IsSlug(string text)
    {
        for (var i = 0; i < text.Length; i += char.IsSurrogatePair(text, i) ? 2 : 1)
        {
            if (!IsJoiner(text[i]) && !IsOfWord(CharUnicodeInfo.GetUnicodeCategory(text, i)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether a slug can hold this UTF-16 unit.</summary>
    public static bool MayHold(char unit) => char.IsSurrogate(unit) || IsJoiner(unit) || IsOfWord(CharUnicodeInfo.GetUnicodeCategory(unit));

    private static bool IsJoiner(char unit) => unit is '_' or '-' or ZeroWidthNonJoiner or ZeroWidthJoiner;

    // Hindi and Thai write their vowels as marks on a letter.
    private static bool IsOfWord(UnicodeCategory category) => category
        is UnicodeCategory.UppercaseLetter or UnicodeCategory.LowercaseLetter or UnicodeCategory.TitlecaseLetter
        or UnicodeCategory.ModifierLetter or UnicodeCategory.OtherLetter or UnicodeCategory.DecimalDigitNumber
        or UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark or UnicodeCategory.EnclosingMark;
}
