namespace UrlFramework.Generators.Model;

/// <summary>Everything that the generator writes code from, once the controllers have been held against each other.</summary>
internal sealed record ProjectModel(
    AssemblyModel Assembly,
    EquatableArray<ControllerModel> Controllers,
    EquatableArray<LibraryModel> Libraries);

/// <summary>What the aggregate file needs. A change to an action's signature seldom alters it.</summary>
/// <param name="Routes">The helper class.</param>
/// <param name="Controllers">The code name of each controller.</param>
/// <param name="JsonContexts">The project's serializer contexts.</param>
/// <param name="Libraries">The helper classes of the libraries that <c>MapUrlFramework()</c> maps.</param>
/// <param name="DescribesApi">Whether the project references an OpenAPI generator.</param>
/// <param name="Features">The optional parts of the runtime that its actions use.</param>
internal sealed record AssemblyModel(
    RoutesClass Routes,
    EquatableArray<string> Controllers,
    EquatableArray<TypeRef> JsonContexts,
    EquatableArray<TypeRef> Libraries,
    bool DescribesApi,
    EquatableArray<RuntimeFeature> Features);

/// <summary>A part of the runtime that an app ships only if generated code enables it.</summary>
internal enum RuntimeFeature
{
    Json,
    Yaml,
    FixedArguments,
}

/// <summary>The generated helper class.</summary>
/// <param name="Namespace">Its namespace with dots; empty for the global one.</param>
/// <param name="Name">Its name.</param>
/// <param name="NeedsAlias">Whether a global alias should make it visible in every file.</param>
internal sealed record RoutesClass(string Namespace, string Name, bool NeedsAlias)
{
    public static RoutesClass Default { get; } = new("", "Routes", NeedsAlias: false);

    public TypeRef Type => new(TypeRefKind.Named, Name) { Namespace = Namespace };

    public string DisplayName => Type.FullName;
}

/// <summary>A referenced assembly that was built with the generator.</summary>
/// <param name="Routes">Its helper class.</param>
/// <param name="IsExcluded">Whether <c>[ExcludeRoutes]</c> names it.</param>
/// <param name="Tables">The table of each of its controllers.</param>
internal sealed record LibraryModel(TypeRef Routes, bool IsExcluded, EquatableArray<string> Tables)
{
    public string Name { get; } = Routes.FullName;
}
