using System.ComponentModel.DataAnnotations;
using UrlFramework.Binding;
using UrlFramework.Infrastructure;

namespace UrlFramework.Links;

/// <summary>The validation attributes of a simple parameter, which would answer a link with 400. A user's own may need the request, and are left out.</summary>
internal sealed class LinkValidation(Member member, ValidationAttribute[] validators)
{
    /// <summary>The validation of a parameter; null if it has none.</summary>
    public static LinkValidation? Of(Member? member) =>
        member?.Validators.Where(static validator => validator.GetType().Assembly == typeof(ValidationAttribute).Assembly && !validator.RequiresValidationContext).ToArray() is [_, ..] validators
            ? new LinkValidation(member, validators)
            : null;

    /// <summary>The message of the first attribute that refuses the value, or null.</summary>
    public string? Fault(object? value)
    {
        var context = new ValidationContext(member, member.DisplayName, null, null) { MemberName = member.Name };

        // As in binding, a blank optional text is absent to every attribute but [Required].
        var tested = value is "" && member.Is(MemberRules.Nullable) ? null : value;
        return validators.Select(validator => Validation.Check(validator, validator is RequiredAttribute ? value : tested, context)).FirstOrDefault(static result => result is not null)?.ErrorMessage;
    }
}
