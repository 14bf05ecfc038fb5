using UrlFramework.Http;
using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>Binds all the inputs of an action for one request, so that one answer names every bad field.</summary>
internal sealed class InputBinder(HttpContext context, BindingSettings settings)
{
    private readonly bool _readsQuery = HttpMethods.IsGet(context.Request.Method) || HttpMethods.IsHead(context.Request.Method);
    private BindState? _shared;

    public Field? Body { get; private set; }

    public FormField Query => field ??= UrlEncodedReader.ReadQuery(context.Request.QueryString, settings.Limits);

    /// <summary>The values, or the response that refuses the request.</summary>
    public static async ValueTask<(object?[]? Values, IResult? Refusal)> BindAsync(HttpContext context, Input[] inputs, BindingSettings settings)
    {
        var binder = new InputBinder(context, settings);
        var values = new object?[inputs.Length];
        try
        {
            if (binder.BodyKinds(inputs) is var (form, json))
            {
                binder.Body = await BodyReader.ReadAsync(context, settings, form, json);
            }

            for (var i = 0; i < inputs.Length; i++)
            {
                values[i] = inputs[i].IsForm ? binder.BindForm(inputs[i]) : binder.Bind(inputs[i], binder._shared ??= new BindState(context, settings, binder, null));
            }
        }
        catch (RefusedException refusal)
        {
            return (null, new Problem(refusal.Status, refusal.Message));
        }

        return binder._shared is { Failures: > 0 } failed
            ? (null, new Problem(StatusCodes.Status400BadRequest, "See errors for each field that was refused.", failed.Errors))
            : (values, null);
    }

    private InputSource SourceOf(Input input) => input.Source == InputSource.Auto && _readsQuery ? InputSource.Query : input.Source;

    /// <summary>Which kinds of body every input can take, or null if none reads the body.</summary>
    private (bool Form, bool Json)? BodyKinds(Input[] inputs)
    {
        var (reads, form, json) = (false, true, true);
        foreach (var input in inputs)
        {
            var source = SourceOf(input);
            var optional = input.Member.Is(MemberRules.Nullable | MemberRules.HasDefault);
            reads |= source is InputSource.Auto or InputSource.Form or InputSource.Json;
            form &= source != InputSource.Json && !(source == InputSource.Auto && input.Member.Shape is ModelShape { TakesFields: false });

            // An optional file beside a model does not rule JSON out.
            json &= source != InputSource.Form || (optional && Array.Exists(inputs, other => SourceOf(other) == InputSource.Auto));
        }

        return reads ? (form, json) : null;
    }

    private object BindForm(Input input)
    {
        var state = new BindState(context, settings, this, input.Member.Shape);
        var value = Bind(input, state);
        return input.Wrap(value == BoundValues.Missing ? null : value, state.Errors, state.Raw!);
    }

    private object? Bind(Input input, BindState state)
    {
        var (member, failures) = (input.Member, state.Failures);
        var (field, path) = Locate(input);
        if (field is JsonField { IsNull: true } && input.IsForm)
        {
            throw new RefusedException("The body is the JSON value null, and an object is required.");
        }

        state.ReadsBody = SourceOf(input) is InputSource.Auto or InputSource.Form or InputSource.Json;
        var value = MemberBinder.Bind(member, field, path, state);
        if (member.Validators.Length > 0 && state.Failures == failures && (value != BoundValues.Missing || !member.Is(MemberRules.HasDefault)))
        {
            var tested = value == BoundValues.Missing ? null : value;
            Validation.OfMember(member, tested ?? context, tested, path, state);
        }

        return value;
    }

    /// <summary>The input's field, and the path that its errors start with.</summary>
    private (Field? Field, string Path) Locate(Input input)
    {
        var (member, source) = (input.Member, SourceOf(input));
        var name = member.Key;
        switch (source)
        {
            case InputSource.Path:
                return (context.Request.RouteValues[name] is { } value ? FormField.Of([value.ToString()]) : null, name);
            case InputSource.Header:
                var headers = context.Request.Headers;
                return (headers.ContainsKey(name) ? FormField.Of(member.Shape is ListShape ? headers.GetCommaSeparatedValues(name) : headers[name]) : null, name);
        }

        var root = source == InputSource.Query ? Query : Body;
        var isWhole = member.Shape is not (Codec or FileShape or ListShape { Item: Codec or FileShape });
        if (root is not FormField form)
        {
            // No body at all is a form with nothing ticked, and a model then names each field that it requires.
            return source == InputSource.Form ? (null, isWhole ? "" : name)
                : root is null && (source == InputSource.Json || context.Request.HasJsonContentType()) && !member.Is(MemberRules.Nullable | MemberRules.HasDefault)
                    ? throw new RefusedException("The body is empty, and JSON is required.")
                : (root, member.Shape is ModelShape || (root is not null && isWhole) ? "" : name);
        }

        if (!isWhole)
        {
            return (member.Shape.Type == typeof(IFormFileCollection) && member.Alias is null ? AllFiles() : form.Find(name), name);
        }

        // A model's fields may start with the parameter's name, and must if an attribute gives one.
        if (member.Alias is not null || ((member.Shape as ModelShape)?.Find(name) is null && form.Find(name) is { HasChildren: true }))
        {
            return (form.Find(name), input.IsForm ? "" : name);
        }

        var present = member.Shape is ModelShape model
            ? !member.Is(MemberRules.Nullable | MemberRules.HasDefault) || model.IsIn(form)
            : member.Shape is ListShape ? form.Children()!.Exists(static child => child.Key is [>= '0' and <= '9', ..]) : form.HasChildren;
        return (present ? form : null, "");
    }

    private FormField? AllFiles() => context.Request.HasFormContentType && context.Request.Form.Files is { Count: > 0 } files ? FormField.Of(files) : null;
}
