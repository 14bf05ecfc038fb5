using UrlFramework.Http;
using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>An action's arguments, or the response that refuses the request.</summary>
internal readonly record struct BoundInputs(BoundValues Values, IResult? Refusal);

/// <summary>Binds all the inputs of one endpoint's action, so that one answer names every bad field.</summary>
internal sealed class InputBinder(Input[] inputs, BindingSettings settings)
{
    private readonly InputPlan _plan = new(inputs, settings);

    /// <inheritdoc cref="StrictFormFeature.Install"/>
    public void PrepareForm(HttpContext context) => StrictFormFeature.Install(context, settings);

    /// <summary>It completes at once unless it has to wait for the body or for a <c>BindAsync</c>.</summary>
    public ValueTask<BoundInputs> BindAsync(HttpContext context)
    {
        var request = context.Request;
        var isRead = InputPlan.IsRead(request.Method);

        // The call takes such inputs from the path itself. Skipping them here saves a small JSON request a tenth of its time.
        if (_plan.AreAllOptionalSegments && !request.QueryString.HasValue && (isRead || request.ContentType is null))
        {
            return default;
        }

        var values = new MemberValues(_plan.Members);
        return isRead && !_plan.HasCustom && _plan.DeclaredBody(isRead) is null
            ? new(Bind(context, values, isRead, default))
            : ReadAndBindAsync(context, values, isRead);
    }

    private static BoundInputs Refuse(HttpContext context, RefusedException refusal) =>
        new(default, new Problem(refusal.Status, Wording.Of(context.RequestServices).Say(refusal.Cause)));

    private static Problem Refuse(FormErrors errors, Wording wording) =>
        new(StatusCodes.Status400BadRequest, wording.Translate("See errors for each field that was refused."), errors);

    private async ValueTask<BoundInputs> ReadAndBindAsync(HttpContext context, MemberValues values, bool isRead)
    {
        // As in Minimal APIs, these come before the body.
        for (var i = 0; _plan.HasCustom && i < _plan.Inputs.Length; i++)
        {
            if (_plan.Inputs[i].Make is { } make && await make(context) is { } made)
            {
                values.Slots[i].Value = Variant.OfObject(made);
            }
        }

        Body body = default;
        try
        {
            if (_plan.DeclaredBody(isRead) is { } kinds)
            {
                body = await BodyReader.ReadAsync(context, settings, kinds, leavesCopy: false);
            }
            else if (!isRead && _plan.MayFindInBody(context.Request))
            {
                body = await BodyReader.ReadAsync(context, settings, BodyKinds.Any, leavesCopy: true);
                body = IsLeftToAction(body) ? body.WithText(default) : body;
            }

            return Bind(context, values, isRead, body);
        }
        catch (RefusedException refusal)
        {
            return Refuse(context, refusal);
        }
        finally
        {
            body.Dispose();
        }
    }

    // An action that reads its own body may take what binding cannot, such as lines of JSON, unless a list is waiting for it.
    private bool IsLeftToAction(Body body) => !body.Text.IsEmpty && _plan.FirstList is null && !JsonText.IsSound(body.Text.Span, settings);

    private BoundInputs Bind(HttpContext context, MemberValues values, bool isRead, in Body body)
    {
        try
        {
            if (!body.Text.IsEmpty)
            {
                JsonText.Screen(body.Text.Span, settings);
            }

            var state = BindState.Rent(context, settings);
            var errors = BindEach(new InputReader(_plan, state, body.Fields, body.Text, isRead), values, state);
            var refusal = errors is null ? null : Refuse(errors, state.Wording);
            state.Return(isQueryInUse: _plan.HasForm);
            return new(new BoundValues(values), refusal);
        }
        catch (RefusedException refusal)
        {
            return Refuse(context, refusal);
        }
    }

    /// <summary>Fills in the values, and gives the errors of the inputs that are not forms.</summary>
    private FormErrors? BindEach(in InputReader reader, MemberValues values, BindState state)
    {
        FormErrors? errors = null;
        var all = _plan.Inputs;
        for (var i = 0; i < all.Length; i++)
        {
            ref var value = ref values.Slots[i].Value;
            var input = all[i];
            Field sent = default;
            state.Start(input.Member, input.IsForm);

            // What the server's own code has made is only validated.
            if (input.Make is null || value.IsMissing)
            {
                value = reader.Read(input, ref sent);
            }

            if (input.Member.Checks.Length > 0)
            {
                Validate(input, value, state);
            }

            if (input.IsForm)
            {
                var form = input.Wrap(value.ToObject(), sent, state);
                value = Variant.OfObject(form);
                if (state.Mvc is not null)
                {
                    BoundForms.Of(state.Context).Add((form, state.IsNamed ? input.Member.Key : ""));
                }
            }
            else if (state.Errors is { } own)
            {
                errors ??= new FormErrors();
                errors.AddAll(ErrorOrder.Arrange(own.AsAdded, input.Member.Shape, state.Root, state.NamingPolicy));
            }
        }

        return errors;
    }

    private static void Validate(Input input, Variant value, BindState state)
    {
        var keepsDefault = value.IsMissing && input.Member.Is(MemberRules.HasDefault);
        if (state.Failures == 0 && !keepsDefault && state.Validates)
        {
            var tested = value.ToObject();
            Validation.OfMember(input.Member, tested ?? state.Context, tested, state);
        }
    }
}
