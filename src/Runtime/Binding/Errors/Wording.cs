using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.Localization;
using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>Labels and messages in the request's language. The key of each is its English text, with <c>{0}</c> for its parts.</summary>
internal sealed class Wording(IStringLocalizer? localizer)
{
    // The one default message that differs from what its attribute says it is.
    private const string BetweenLengths = "The field {0} must be a string with a minimum length of {2} and a maximum length of {1}.";

    public static Wording English { get; } = new(null);

    public static Wording Of(IServiceProvider? services) => services?.GetService<Wording>() ?? English;

    public string Translate(string text) => localizer is null ? text : localizer[text].Value;

    public string Format(string format, params object?[] parts) =>
        localizer is null ? string.Format(CultureInfo.InvariantCulture, format, parts) : localizer[format, (object[])parts].Value;

    public string Say(FormattableString message) => Format(message.Format, message.GetArguments());

    public string Label(Member member) => Translate(LabelKey(member));

    /// <summary>What messages call a member: its label if that is translated, else its display name or its field's name.</summary>
    public string NameOf(Member member) =>
        localizer?[LabelKey(member)] is { ResourceNotFound: false } label ? label.Value : Translate(member.DisplayName);

    /// <summary>The message for a member that has no value and needs one.</summary>
    public string Required(Member member)
    {
        var name = NameOf(member);
        return member.Checks is [{ IsRequired: true, Validator: var own }, ..]
            ? Translate(own, name, own.FormatErrorMessage(name))
            : Say($"The {name} field is required.");
    }

    /// <summary>Translates the message that an attribute gave for a member of that name.</summary>
    public string Translate(ValidationAttribute validator, string name, string message)
    {
        if (localizer is null)
        {
            return message;
        }

        var parts = PartsOf(validator, name);
        string[] formats = [FormatOf(validator), BetweenLengths];
        if (Array.Find(formats, format => Gives(format, parts, message)) is not { } key)
        {
            return Translate(message);
        }

        if (validator is CompareAttribute)
        {
            parts[1] = Translate((string)parts[1]!);
        }

        return Format(key, parts);
    }

    private static string LabelKey(Member member) => member.Display?.Invoke() ?? member.Words ?? member.Name;

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "get_ErrorMessageString")]
    private static extern string FormatOf(ValidationAttribute validator);

    private static object?[] PartsOf(ValidationAttribute validator, string name) => validator switch
    {
        RangeAttribute range => [name, range.Minimum, range.Maximum],
        StringLengthAttribute text => [name, text.MaximumLength, text.MinimumLength],
        LengthAttribute length => [name, length.MinimumLength, length.MaximumLength],
        MinLengthAttribute least => [name, least.Length],
        MaxLengthAttribute most => [name, most.Length],
        RegularExpressionAttribute expression => [name, expression.Pattern],
        CompareAttribute compare => [name, compare.OtherPropertyDisplayName ?? compare.OtherProperty],
        FileExtensionsAttribute files =>
            [name, string.Join(", ", files.Extensions.Split(',').Select(static one => "." + one.Trim(' ', '.')))],
        _ => [name],
    };

    private static bool Gives(string format, object?[] parts, string message)
    {
        // An attribute of the app's may have more parts than are known here.
        var hasMoreParts = format.Contains(string.Create(CultureInfo.InvariantCulture, $"{{{parts.Length}"), StringComparison.Ordinal);
        try
        {
            return !hasMoreParts && string.Format(CultureInfo.CurrentCulture, format, parts) == message;
        }
        catch (FormatException)
        {
            return false;
        }
    }
}
