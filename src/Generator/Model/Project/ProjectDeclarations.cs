namespace UrlFramework.Generators.Model;

/// <summary>What a project declares. Each controller was read on its own, and none has been held against another yet.</summary>
/// <param name="Assembly">What is said of the assembly as a whole.</param>
/// <param name="Controllers">The controllers, by their full names.</param>
/// <param name="JsonContexts">The serializer contexts, by their full names.</param>
/// <param name="Faults">The faults that reading found in its types.</param>
internal sealed record ProjectDeclarations(
    AssemblyDeclarations Assembly,
    EquatableArray<DeclaredController> Controllers,
    EquatableArray<TypeRef> JsonContexts,
    EquatableArray<Fault> Faults);

/// <summary>What a project's references, settings and assembly attributes say.</summary>
internal sealed record AssemblyDeclarations
{
    public required RoutesClass Routes { get; init; }

    /// <summary>What stood in the way of the helper class. It counts only in a project that has controllers.</summary>
    public required EquatableArray<Fault> RoutesFaults { get; init; }

    public required EquatableArray<LibraryModel> Libraries { get; init; }

    /// <summary>Whether the project references an OpenAPI generator.</summary>
    public required bool DescribesApi { get; init; }

    /// <summary>Whether its version of C# has all that generated code uses.</summary>
    public required bool CanCompile { get; init; }

    public required EquatableArray<Fault> Faults { get; init; }
}

/// <summary>A controller, with the places that the project-wide checks report on.</summary>
/// <param name="Model">The controller.</param>
/// <param name="Place">Its class's name.</param>
/// <param name="Actions">The places of the model's actions, in their order.</param>
internal sealed record DeclaredController(ControllerModel Model, Place Place, EquatableArray<ActionPlaces> Actions);

/// <summary>Where an action is declared, and each of its routes.</summary>
internal sealed record ActionPlaces(Place Action, EquatableArray<Place> Routes);
