using UrlFramework.Generators.Emit;

namespace UrlFramework.Generators.Model;

/// <summary>Everything that the generator reads from a compilation.</summary>
internal sealed record ProjectModel(AssemblyModel Assembly, EquatableArray<ControllerModel> Controllers, EquatableArray<LibraryModel> Libraries);

/// <summary>What the aggregate file needs. It holds nothing that a change to an action's signature would alter.</summary>
/// <param name="Routes">The helper class.</param>
/// <param name="Controllers">The name of each controller's generated class.</param>
/// <param name="JsonContexts">The project's serializer contexts, as C#.</param>
/// <param name="Libraries">The helper classes of the libraries that <c>MapUrlFramework()</c> maps, as C#.</param>
/// <param name="DescribesApi">Whether the project references an OpenAPI generator.</param>
internal sealed record AssemblyModel(
    RoutesClass Routes, EquatableArray<string> Controllers, EquatableArray<string> JsonContexts, EquatableArray<string> Libraries, bool DescribesApi);

/// <summary>The generated helper class.</summary>
/// <param name="Namespace">Its namespace as C#; empty for the global one.</param>
/// <param name="Name">Its name.</param>
/// <param name="NeedsAlias">Whether a global alias should make it visible in every file.</param>
internal sealed record RoutesClass(string Namespace, string Name, bool NeedsAlias)
{
    public string DisplayName => (Namespace.Length == 0 ? Name : $"{Namespace}.{Name}").Replace("@", "");

    /// <summary>Its full name as C#.</summary>
    public string TypeName => $"global::{(Namespace.Length == 0 ? "" : Namespace + ".")}{CSharp.Identifier(Name)}";
}

/// <summary>A referenced assembly that was built with the generator.</summary>
/// <param name="Name">Its helper class's full name.</param>
/// <param name="TypeName">The same as C#.</param>
/// <param name="IsExcluded">Whether <c>[ExcludeRoutes]</c> names it.</param>
/// <param name="Tables">The table of each of its controllers.</param>
internal sealed record LibraryModel(string Name, string TypeName, bool IsExcluded, EquatableArray<string> Tables);
