using System.ComponentModel.DataAnnotations;
using UrlFramework.Binding;
using UrlFramework.Infrastructure;

namespace UrlFramework.Forms;

/// <summary>The changes to one model of a target. They are made in place, or else in a copy that takes its place.</summary>
/// <param name="shape">The model's shape.</param>
/// <param name="target">The model.</param>
/// <param name="isRoot">Whether it is the target itself, which nothing could replace.</param>
internal sealed class ModelChange(ModelShape shape, object target, bool isRoot)
{
    private Dictionary<string, object?>? _pending;

    public ModelShape Shape => shape;

    /// <summary>Whether its setters are used. An immutable model may be shared, unless it has a key and so is an entity.</summary>
    public bool IsInPlace { get; } =
        !shape.Type.IsValueType && (isRoot || shape.Is(ModelRules.Mutable) || ModelKey.Of(shape, target) is not null);

    public static InvalidOperationException CannotChange(ModelShape model, Member member, string accessor) =>
        new($"ApplyTo cannot copy '{model.Type.Name}.{member.Name}', which has no public {accessor}. Add one, or mark it [BindNever].");

    public object? Read(Member member) => (member.Get ?? throw CannotChange(shape, member, "getter"))(target);

    public void Set(Member member, object? value)
    {
        if (IsInPlace && shape.TrySet(target, member, value))
        {
            return;
        }

        if (isRoot || !shape.TakesFields || shape.Is(ModelRules.Mutable))
        {
            throw CannotChange(shape, member, "setter");
        }

        _pending ??= [];
        _pending[member.Name] = value;
    }

    /// <summary>Runs a member's validators on a value that binding has not seen, and answers 400 if one refuses it.</summary>
    public void Validate(Member member, object? value, HttpContext context)
    {
        foreach (var check in member.Is(MemberRules.NotValidated) ? [] : member.Checks)
        {
            var wording = Wording.Of(context.RequestServices);
            var name = wording.NameOf(member);
            var place = new ValidationContext(target, name, context.RequestServices, null) { MemberName = member.Name };
            if (check.Run(value, place, out _) is { } refusal)
            {
                var message = refusal.ErrorMessage ?? check.Validator.FormatErrorMessage(name);
                throw new BadHttpRequestException(wording.Translate(check.Validator, name, message));
            }
        }
    }

    /// <summary>The model with its changes.</summary>
    public object Finish()
    {
        try
        {
            return _pending is null ? target : (shape.Of(target) is { TakesFields: true } own ? own : shape).Remake(target, _pending);
        }
        catch (Exception exception) when (exception is ArgumentException or ValidationException)
        {
            // The constructor accepted the sent members together with its defaults, but refuses them together with the stored ones.
            throw new BadHttpRequestException(exception.Message, exception);
        }
    }
}
