using UrlFramework.Binding;
using UrlFramework.Infrastructure;

namespace UrlFramework.Links;

/// <summary>
/// The validation attributes of a simple parameter, which would answer a link with 400. A user's own may need the request, and are
/// left out.
/// </summary>
internal sealed class LinkValidation(Member member, MemberCheck[] checks)
{
    /// <summary>The validation of a parameter; null if it has none.</summary>
    public static LinkValidation? Of(Member? member)
    {
        if (member is null || member.Is(MemberRules.NotValidated))
        {
            return null;
        }

        var checks = Array.FindAll(member.Checks, static check => !check.NeedsContext);
        return checks.Length == 0 ? null : new LinkValidation(member, checks);
    }

    /// <summary>The message of the first attribute that refuses the value, or null.</summary>
    public string? Fault(object? value)
    {
        var checkedValue = member.AsChecked(value);
        foreach (var check in checks)
        {
            if (check.Run(checkedValue, null, out _) is not null)
            {
                return check.Validator.FormatErrorMessage(member.DisplayName);
            }
        }

        return null;
    }
}
