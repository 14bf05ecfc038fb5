using System.ComponentModel.DataAnnotations;
using System.Text.RegularExpressions;
using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>Runs DataAnnotations on the value at the place that binding has reached.</summary>
internal static class Validation
{
    /// <summary>Runs a member's attributes. When <c>[Required]</c> fails, the others have nothing to add.</summary>
    public static void OfMember(Member member, object owner, object? value, BindState state)
    {
        ValidationContext? context = null;
        foreach (var check in member.Checks)
        {
            if (check.NeedsContext)
            {
                context ??= new(owner, state.Wording.NameOf(member), state.Context.RequestServices, null) { MemberName = member.Name };
            }

            if (Run(check, value, context, state) is not { } result)
            {
                continue;
            }

            state.Report(state.IsFull ? "" : Message(check, result, state.Wording.NameOf(member), state));
            if (check.IsRequired)
            {
                return;
            }
        }
    }

    /// <summary>Runs the attributes of a value's type, then <see cref="IValidatableObject"/>. Both can count on valid members.</summary>
    public static void OfWhole(Shape shape, MemberCheck[] checks, object value, BindState state)
    {
        if ((checks.Length == 0 && value is not IValidatableObject) || !state.Validates)
        {
            return;
        }

        var failures = state.Failures;
        var context = new ValidationContext(value, shape.Type.Name, state.Context.RequestServices, null);
        foreach (var check in checks)
        {
            if (Run(check, value, context, state) is { } result)
            {
                Report(result, Message(check, result, shape.Type.Name, state), shape, state);
            }
        }

        if (state.Failures != failures || value is not IValidatableObject validatable)
        {
            return;
        }

        foreach (var result in validatable.Validate(context) ?? [])
        {
            if (result is not null)
            {
                Report(result, state.Wording.Translate(result.ErrorMessage ?? "The input is not valid."), shape, state);
            }
        }
    }

    /// <summary>Validates a value that binding did not make: one that the serializer made, or a member's default.</summary>
    public static void OfUnbound(Shape shape, object value, BindState state)
    {
        switch (shape)
        {
            case ModelShape model:
                ModelValidation.OfUnbound(model, value, state);
                break;
            case CollectionShape collection:
                OfUnboundRows(collection, value, state);
                break;
            case Codec codec when !codec.IsDefined(value):
                SimpleReader.Refuse(codec, state);
                break;
            default:
                OfWhole(shape, [], value, state);
                break;
        }
    }

    /// <summary>Leaves the frame of a collection, and lets the collection check itself unless something in it has failed.</summary>
    public static void LeaveRows(CollectionShape shape, object collection, Frame frame, BindState state)
    {
        state.Leave();
        if (!state.HasFailedIn(frame))
        {
            OfWhole(shape, [], collection, state);
        }
    }

    private static void OfUnboundRows(CollectionShape shape, object collection, BindState state)
    {
        var frame = state.EnterRows();
        foreach (var (key, element) in shape.ElementsOf(collection).TakeWhile(_ => !state.IsFull))
        {
            CollectionReader.MoveTo(frame, shape.KeyText(key));
            if (element is null)
            {
                CollectionReader.NoItem(shape, state);
            }
            else
            {
                OfUnbound(shape.Item, element, state);
            }
        }

        LeaveRows(shape, collection, frame, state);
    }

    private static ValidationResult? Run(MemberCheck check, object? value, ValidationContext? context, BindState state)
    {
        var result = check.Run(value, context, out var thrown);
        if (thrown is not null)
        {
            state.CountException(wasTimeout: thrown is RegexMatchTimeoutException);
        }

        return result;
    }

    private static string Message(MemberCheck check, ValidationResult result, string name, BindState state) =>
        state.Wording.Translate(check.Validator, name, result.ErrorMessage ?? check.Validator.FormatErrorMessage(name));

    private static void Report(ValidationResult result, string message, Shape shape, BindState state)
    {
        foreach (var name in result.MemberNames.DefaultIfEmpty())
        {
            if (string.IsNullOrEmpty(name) || shape is Codec)
            {
                state.Report(message);
            }
            else if (!IsExcluded(shape, name))
            {
                state.Report(message, FieldPaths.Spell(shape, name) ?? name);
            }
        }
    }

    // Nothing that the client sends could mend a member that [Bind] leaves out.
    private static bool IsExcluded(Shape shape, string path) =>
        FieldPaths.Follow(shape, path).FirstOrDefault().Member?.Is(MemberRules.Excluded) == true;
}
