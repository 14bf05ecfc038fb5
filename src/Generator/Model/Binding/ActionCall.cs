namespace UrlFramework.Generators.Model;

/// <summary>How an action is called.</summary>
internal sealed record ActionCall
{
    /// <summary>The type that first declares the method. Calling it there cannot pick another overload.</summary>
    public required TypeRef Owner { get; init; }

    /// <summary>The type that an override narrows the result to; null if none does.</summary>
    public TypeRef? NarrowedResult { get; init; }

    /// <summary>Whether it belongs to a static class.</summary>
    public bool IsStatic { get; init; }

    /// <summary>Whether it returns a task.</summary>
    public bool IsAwaited { get; init; }

    /// <summary>Whether it gives no value.</summary>
    public bool IsVoid { get; init; }

    /// <summary>Whether its value is <c>dynamic</c>.</summary>
    public bool IsDynamic { get; init; }

    /// <summary>Whether its value is a tuple, which may hold a status code.</summary>
    public bool GivesTuple { get; init; }

    public required EquatableArray<Argument> Arguments { get; init; }

    /// <summary>The serializer context that an attribute picks.</summary>
    public TypeRef? JsonContext { get; init; }

    /// <summary>Whether that context declares options.</summary>
    public bool UsesContextOptions { get; init; }

    /// <summary>What OpenAPI says of it; null unless it is a data action.</summary>
    public ActionDocs? Docs { get; init; }

    /// <summary>The warnings that calling the method raises.</summary>
    public EquatableArray<string> Warnings { get; init; }

    public IEnumerable<BoundArgument> Inputs => Arguments.OfType<BoundArgument>();

    /// <summary>Whether the body is the own source of an argument.</summary>
    public bool ReadsBody => Inputs.Any(static input => input.Source is BindingSource.Auto or BindingSource.Form or BindingSource.Json);

    /// <summary>Whether the runtime binds any argument before the call.</summary>
    public bool HasInputs => Arguments.Any(IsInput);

    /// <summary>Whether an argument is an input. A route value is one only to be validated, or to be looked for elsewhere.</summary>
    public static bool IsInput(Argument argument) => argument switch
    {
        BoundArgument { Source: BindingSource.Path } value => value.Field.Validators.Count > 0 || FallsBack(value),
        _ => argument is BoundArgument or SelfBoundArgument,
    };

    /// <summary>Whether the body and the query stand in for a source that does not give the argument.</summary>
    public static bool FallsBack(BoundArgument input) => !input.IsSourceDeclared && input.Source switch
    {
        BindingSource.Path => input.MayLeavePath,
        _ => input.Source == BindingSource.Query,
    };
}

/// <summary>A data action's result type and XML documentation.</summary>
/// <param name="ResultType">What it renders; null if that is known only at run time.</param>
/// <param name="MayBeNull">Whether it may give null, which is a 404.</param>
/// <param name="Summary">The text of its summary.</param>
/// <param name="Remarks">The text of its remarks.</param>
/// <param name="Parameters">The text of each documented parameter.</param>
internal sealed record ActionDocs(
    TypeRef? ResultType, bool MayBeNull, string? Summary, string? Remarks, EquatableArray<(string Name, string Text)> Parameters)
{
    /// <summary>
    /// The result that it returns, if that describes its own responses as <c>Results&lt;Ok&lt;T&gt;, NotFound&gt;</c> does.
    /// </summary>
    public TypeRef? TypedResult { get; init; }
}

/// <summary>How a controller is made for a request.</summary>
/// <param name="Type">The controller.</param>
/// <param name="Services">Its constructor's arguments.</param>
/// <param name="Warnings">The warnings that calling that constructor raises.</param>
internal sealed record ControllerCreation(TypeRef Type, EquatableArray<ServiceArgument> Services, EquatableArray<string> Warnings);
