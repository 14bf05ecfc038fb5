namespace UrlFramework.Generators.Model;

/// <summary>Where one argument of an action or of a controller's constructor comes from.</summary>
/// <param name="Name">The parameter's name.</param>
/// <param name="Type">Its type as declared.</param>
internal abstract record Argument(string Name, TypeRef Type)
{
    /// <summary>The parameter's default; null if it has none.</summary>
    public Constant? Default { get; init; }

    /// <summary>Whether the action can do without it: it has a default, or is declared nullable.</summary>
    public bool IsOptional { get; init; }
}

/// <summary>A part of the request's context.</summary>
internal sealed record ContextArgument(string Name, TypeRef Type, ContextPart Part) : Argument(Name, Type);

/// <summary>A service, with the key that <c>[FromKeyedServices]</c> gives it, if any.</summary>
internal sealed record ServiceArgument(string Name, TypeRef Type, Constant? Key) : Argument(Name, Type);

/// <summary>A value that its type's static <c>BindAsync</c> makes.</summary>
/// <param name="Name">The parameter's name.</param>
/// <param name="Type">Its type as declared.</param>
/// <param name="Method">The form of that method.</param>
/// <param name="Warnings">The warnings that calling it raises.</param>
internal sealed record SelfBoundArgument(string Name, TypeRef Type, BindMethod Method, EquatableArray<string> Warnings)
    : Argument(Name, Type);

/// <summary>A value that the client sends.</summary>
/// <param name="Name">The parameter's name.</param>
/// <param name="Type">Its type as declared: <c>Form&lt;T&gt;</c> if it <see cref="IsForm"/>.</param>
/// <param name="Source">The part of the request that gives it.</param>
/// <param name="Field">Its key, shape and rules.</param>
internal sealed record BoundArgument(string Name, TypeRef Type, BindingSource Source, FieldModel Field) : Argument(Name, Type)
{
    public bool IsForm { get; init; }

    /// <summary>For a form whose <c>[Bind]</c> leaves members out, the shape with all of them, which one that code makes shows.</summary>
    public Shape? WholeShape { get; init; }

    /// <summary>Whether an attribute names its source. If none does, the form body and then the query stand in for that source.</summary>
    public bool IsSourceDeclared { get; init; }

    /// <summary>Whether a path may end without it.</summary>
    public bool MayLeavePath { get; init; }
}

internal enum ContextPart
{
    Context,
    Request,
    Response,
    User,
    RequestAborted,
}

internal enum BindingSource
{
    /// <summary>The query on GET and HEAD; otherwise a form or JSON body.</summary>
    Auto,

    /// <summary>A route value; for a list, the segments of a catch-all.</summary>
    Path,
    Query,
    Header,
    Form,
    Json,
}

internal enum BindMethod
{
    /// <summary><c>T.BindAsync(HttpContext)</c>.</summary>
    Context,

    /// <summary><c>T.BindAsync(HttpContext, ParameterInfo)</c>.</summary>
    ContextAndParameter,

    /// <summary>That of <c>IBindableFromHttpContext&lt;T&gt;</c>, which only a type parameter may reach.</summary>
    Interface,
}
