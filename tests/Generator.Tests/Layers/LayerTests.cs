using System.Reflection;
using System.Runtime.CompilerServices;
using UrlFramework;

namespace Generator.Tests.Layers;

/// <summary>Each folder may use only those before it. docs/architecture.md has the same lists.</summary>
public class LayerTests
{
    /// <summary>Stands for the files that are in no folder below the one that is checked.</summary>
    private const string Own = ".";

    [Fact]
    public void The_runtimes_folders_use_only_those_before_them() => AssertLayers(
        SourceTree.Runtime,
        "Shared", "Values", "Json", "Http", "Table", "Binding", "Forms", "Links", "Flash", "Guards", "Templates", "Responses",
        "Controllers", "Hosting", "ErrorPages", "OpenApi", "Explorer");

    [Fact]
    public void The_generators_folders_use_only_those_before_them() => AssertLayers(
        SourceTree.Generator,
        "Shared", "Routing", "Model", SourceTree.Roslyn, "Reading", "Checks", "Emit", "Analyzers", "Scaffolding", Own);

    [Fact]
    public void The_folders_of_Binding_use_only_those_before_them() => AssertRooms(
        SourceTree.Runtime,
        "Binding",
        "Fields", "Shapes", "Errors", "Json", "Bodies", "Record", "Reading", "Inputs");

    [Fact]
    public void The_folders_of_Forms_use_only_those_before_them() => AssertRooms(
        SourceTree.Runtime,
        "Forms",
        "Controls", "State", "Fields", "Edits", Own);

    [Fact]
    public void The_folders_of_Reading_use_only_those_before_them() => AssertRooms(
        SourceTree.Generator,
        "Reading",
        Own, "Outlines", "Templates", "Spelling", "Inputs", "Models", "Fields", "Controllers", "Parameters", "Metadata", "Routes",
        "Actions", "Unseen", "Project");

    [Fact]
    public void The_MVC_package_uses_only_the_runtimes_public_API_and_is_unknown_to_it()
    {
        var (runtime, mvc) = (typeof(ActionController).Assembly, typeof(MvcActionController).Assembly);

        Assert.Empty(runtime.GetCustomAttributes<InternalsVisibleToAttribute>());
        Assert.DoesNotContain(runtime.GetReferencedAssemblies(), reference => reference.Name == mvc.GetName().Name);
        Assert.DoesNotContain(mvc.GetTypes(), type => type.Namespace == "UrlFramework.Shared");
    }

    private static void AssertLayers(SourceTree source, params List<string> order) =>
        AssertOrder(source, order, file => file.Split('/') is [var folder, _, ..] ? folder : Own);

    /// <summary>Within a layer, each folder counts by itself, however deep it lies.</summary>
    private static void AssertRooms(SourceTree source, string layer, params List<string> order) =>
        AssertOrder(source, order, file => file.Split('/') switch
        {
            [var top, ..] when top != layer => null,
            [_, _] => Own,
            var steps => string.Join('/', steps[1..^1]),
        });

    private static void AssertOrder(SourceTree source, List<string> order, Func<string, string?> folderOf)
    {
        var uses = source.Uses.FindAll(use => folderOf(use.File) is not null && folderOf(use.Home) is not null);
        var backward = uses.Where(use => order.IndexOf(folderOf(use.Home)!) > order.IndexOf(folderOf(use.File)!));

        Assert.Empty(source.Files.Select(folderOf).OfType<string>().Except(order));
        Assert.NotEmpty(uses);
        Assert.True(!backward.Any(), string.Join("\n", backward.Select(use => use.ToString()).Distinct().Order()));
    }
}
