namespace UrlFramework.Generators.Model;

/// <summary>A class, record or struct that is bound from requests.</summary>
/// <param name="Property">The name of the generated property that holds its shape.</param>
/// <param name="TypeName">The type as C#.</param>
/// <param name="Members">Its members, the constructor's parameters first.</param>
/// <param name="Validators">The expressions that make the type's own validation attributes.</param>
/// <param name="CanCreate">False if only the serializer can make it.</param>
/// <param name="UsesSerializer">Whether it customizes its JSON.</param>
/// <param name="HasWith">Whether a <c>with</c> expression can copy it.</param>
/// <param name="NeedsProperties">Whether a validator finds its properties by reflection, so that trimming must keep them.</param>
internal sealed record ShapeModel(
    string Property, string TypeName, EquatableArray<MemberModel> Members, EquatableArray<string> Validators, bool CanCreate, bool UsesSerializer, bool HasWith, bool NeedsProperties)
{
    /// <summary>The expressions that give the shapes of the types that the serializer may make in its place.</summary>
    public EquatableArray<string> Derived { get; init; }
}

/// <summary>A member of a model, or a parameter of an action.</summary>
internal sealed record MemberModel
{
    public required string Name { get; init; }

    public required string TypeName { get; init; }

    /// <summary>The expression that gives its shape.</summary>
    public required string Shape { get; init; }

    /// <summary>The names of members of the runtime's <c>MemberRules</c>.</summary>
    public required EquatableArray<string> Rules { get; init; }

    public string? Alias { get; init; }

    /// <summary>The expression that gives its name for messages.</summary>
    public string? Display { get; init; }

    public EquatableArray<string> Validators { get; init; }

    public MemberAccess Access { get; init; }

    public bool CanRead { get; init; }

    /// <summary>Whether it is a collection that is made empty if neither the request nor the constructor gives it.</summary>
    public bool IsNeverLeftNull { get; init; }

    /// <summary>For a constructor's parameter, its default as C#.</summary>
    public string? DefaultCode { get; init; }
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
