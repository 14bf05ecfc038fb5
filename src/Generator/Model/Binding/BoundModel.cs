namespace UrlFramework.Generators.Model;

/// <summary>A class, record or struct that is bound from requests. Whoever reads it gets an equal description.</summary>
internal sealed record BoundModel
{
    /// <summary>A C# name that is its own in the assembly and lasts from one build to the next, such as <c>Shop_Order</c>.</summary>
    public required string Id { get; init; }

    public required TypeRef Type { get; init; }

    /// <summary>Whether a parameter's <c>[Bind]</c> narrows it. The type may then have other descriptions too.</summary>
    public bool IsNarrowed { get; init; }

    /// <summary>In the order declared, a base class's first.</summary>
    public required EquatableArray<BoundMember> Members { get; init; }

    /// <summary>The validation attributes of the type itself.</summary>
    public EquatableArray<AttributeModel> Validators { get; init; }

    /// <summary>Whether the type is marked <c>[ValidateNever]</c>, which also silences its <c>IValidatableObject</c>.</summary>
    public bool SkipsValidation { get; init; }

    /// <summary>False if only the serializer can make it.</summary>
    public bool CanCreate { get; init; }

    /// <summary>Whether it customizes its JSON.</summary>
    public bool UsesSerializer { get; init; }

    /// <summary>Whether a validator finds its properties by reflection, so that trimming must keep them.</summary>
    public bool NeedsProperties { get; init; }

    /// <summary>The types that the serializer may make in its place.</summary>
    public EquatableArray<Shape> Derived { get; init; }

    /// <summary>The warnings that using its constructor and its members raises.</summary>
    public EquatableArray<string> Warnings { get; init; }

    /// <summary>The members that its constructor takes, in that order.</summary>
    public IEnumerable<BoundMember> ConstructorMembers =>
        Members.Where(static member => member.Access == MemberAccess.Constructor).OrderBy(static member => member.Position);
}

/// <summary>A member of a model.</summary>
/// <param name="Field">Its name, type and rules.</param>
/// <param name="Role">Whether a request gives it.</param>
/// <param name="Access">How a value gets into it. One that is never bound has none, unless the model cannot be made without it.</param>
internal sealed record BoundMember(FieldModel Field, MemberRole Role, MemberAccess Access)
{
    /// <summary>For <see cref="MemberAccess.Constructor"/>, its place among the parameters.</summary>
    public int Position { get; init; }

    /// <summary>For <see cref="MemberAccess.Constructor"/>, the parameter's own name.</summary>
    public string? ParameterName { get; init; }

    /// <summary>For <see cref="MemberAccess.Constructor"/>, whether the parameter is <c>in</c>.</summary>
    public bool IsByReference { get; init; }

    /// <summary>Whether generated code may assign it in a model that exists.</summary>
    public bool HasPublicSetter { get; init; }

    /// <summary>
    /// Whether it identifies an entity: it is marked <c>[Key]</c>, or is named <c>Id</c> or after its model and <c>Id</c>.
    /// </summary>
    public bool IsKey { get; init; }

    /// <summary>Its default, if that is known at compile time.</summary>
    public FixedDefault? FixedDefault { get; init; }

    /// <summary>Whether a <c>[Bind]</c> leaves it out.</summary>
    public bool IsExcluded { get; init; }

    /// <summary>Whether generated code may read it from a model.</summary>
    public bool CanRead { get; init; }

    /// <summary>Whether it may be left as the constructor made it when a request does not give it.</summary>
    public bool MayBeLeft { get; init; }

    /// <summary>Whether it is a collection, not nullable, that is made empty if neither the request nor the constructor gives it.</summary>
    public bool IsNeverLeftNull { get; init; }

    /// <summary>How a copy of the model gets its value, even if it is never bound; none if it cannot be read.</summary>
    public MemberAccess CopyAccess { get; init; }

    /// <summary>The class that declares its <c>init</c> accessor; null if it has none, or its constructor gives it.</summary>
    public TypeRef? InitOwner { get; init; }

    /// <summary>The name that <c>[JsonPropertyName]</c> gives it.</summary>
    public string? JsonName { get; init; }

    /// <summary>Whether it is marked <c>[JsonIgnore]</c>.</summary>
    public bool SkipsJson { get; init; }

    /// <summary>Whether it is marked <c>[FromQuery]</c>, and so is read from the query even if its model is read from the body.</summary>
    public bool InQuery { get; init; }
}

internal enum MemberRole
{
    Bound,

    /// <summary>
    /// It is kept from requests: by <c>[BindNever]</c>, <c>[Editable(false)]</c>, <c>[ReadOnly(true)]</c> or a <c>[Bind]</c>.
    /// </summary>
    Never,

    /// <summary>The model works it out, and it is only validated.</summary>
    Computed,

    /// <summary>The serializer can set it, and generated code cannot.</summary>
    SerializerOnly,
}

/// <summary>How a bound value gets into its model.</summary>
internal enum MemberAccess
{
    None,
    Constructor,
    Required,
    Init,
    Set,

    /// <summary>Items are added to the collection that the model already has.</summary>
    Fill,
}
