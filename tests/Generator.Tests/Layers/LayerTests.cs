using System.Reflection;
using System.Runtime.CompilerServices;
using UrlFramework;

namespace Generator.Tests.Layers;

/// <summary>Each folder may use only those before it. docs/architecture.md has the same lists.</summary>
public class LayerTests
{
    [Fact]
    public void The_runtimes_folders_use_only_those_before_them() => AssertOrder(
        "Runtime",
        "Shared", "Values", "Json", "Http", "Table", "Binding", "Forms", "Links", "Flash", "Guards", "Templates", "Responses",
        "Controllers", "Hosting", "ErrorPages", "OpenApi", "Explorer");

    [Fact]
    public void The_generators_folders_use_only_those_before_them() => AssertOrder(
        "Generator",
        "Shared", "Routing", "Model", SourceTree.Roslyn, "Reading", "Checks", "Emit", "Analyzers", "Scaffolding", SourceTree.Root);

    [Fact]
    public void The_MVC_package_uses_only_the_runtimes_public_API_and_is_unknown_to_it()
    {
        var (runtime, mvc) = (typeof(ActionController).Assembly, typeof(MvcActionController).Assembly);

        Assert.Empty(runtime.GetCustomAttributes<InternalsVisibleToAttribute>());
        Assert.DoesNotContain(runtime.GetReferencedAssemblies(), reference => reference.Name == mvc.GetName().Name);
        Assert.DoesNotContain(mvc.GetTypes(), type => type.Namespace == "UrlFramework.Shared");
    }

    private static void AssertOrder(string project, params List<string> order)
    {
        var source = new SourceTree(project);
        var uses = source.Uses();
        var backward = uses.Where(use => order.IndexOf(use.To) > order.IndexOf(use.From)).Select(use => use.ToString()).Distinct().Order();

        Assert.Empty(source.Folders.Except(order));
        Assert.NotEmpty(uses);
        Assert.True(!backward.Any(), string.Join("\n", backward));
    }
}
