using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using UrlFramework.Generators.Analyzers;

namespace Generator.Tests.Caching;

/// <summary>What the analyzers remember must not keep a closed project alive, and an editor can stop them at any time.</summary>
public class AnalyzerCacheTests
{
    [Fact]
    public void A_closed_project_and_those_that_it_references_are_collected()
    {
        var compilations = AnalyzeAndClose();

        // The thread that ran the analyzers may not have let go of them yet.
        SpinWait.SpinUntil(() => !SurviveCollection(compilations), TimeSpan.FromSeconds(30));

        Assert.False(SurviveCollection(compilations));
    }

    [Fact]
    public void Each_reading_that_can_take_long_stops_when_it_is_cancelled()
    {
        var source = Project("1") with { AssemblyName = "Stopped" };
        var project = AnalyzedProject.Of(source.Compile(), source.Options)!;
        var (controller, model) = (Find("CartController"), Find("Cart"));
        var cancelled = new CancellationToken(canceled: true);

        Assert.Throws<OperationCanceledException>(() => project.Controller(controller, cancelled));
        Assert.Throws<OperationCanceledException>(() => project.ControllersOf(controller, cancelled));
        Assert.Throws<OperationCanceledException>(() => DeclaredNames.Of(project, cancelled));
        Assert.Throws<OperationCanceledException>(() => new ListedTypes(project).MayHave(model, cancelled));
        Assert.Throws<OperationCanceledException>(() => Secrets.In(model, cancelled));
        Assert.Equal(["cart_index"], DeclaredNames.Of(project, CancellationToken.None).Routes);

        INamedTypeSymbol Find(string name) => project.Compilation.GetTypeByMetadataName(name)!;
    }

    private static TestProject Project(string call) => new($$"""
        public record Cart(int Count);
        public class CartController : ActionController { public object Index() => {{call}}; }
        """)
    {
        Properties = { ["EnableAotAnalyzer"] = "true" },
    };

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference[] AnalyzeAndClose()
    {
        var library = CSharpCompilation.Create("Library", references: TestProject.Platform);
        var project = Project("AsJson(new Cart(UrlFor(\"gone\").Length))") with
        {
            AssemblyName = "Closed",
            References = [library.ToMetadataReference()],
        };

        var built = project.BuildAsync().GetAwaiter().GetResult();

        // Each of these findings rests on something that is remembered.
        Assert.Equal(["UF009", "UF012"], built.Diagnostics.Select(diagnostic => diagnostic.Id).Order());
        return [new(library), new(built.Output)];
    }

    private static bool SurviveCollection(WeakReference[] objects)
    {
        GC.Collect();
        return Array.Exists(objects, each => each.IsAlive);
    }
}
