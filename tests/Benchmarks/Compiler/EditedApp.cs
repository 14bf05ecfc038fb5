using Benchmarks.Processes;
using Microsoft.CodeAnalysis;

namespace Benchmarks.Compiler;

/// <summary>The project that keystrokes are typed into. Each controller is given the database, and takes the model <c>Item</c>.</summary>
/// <remarks>A keystroke changes the digits that follow a mark, such as <c>text</c> in <c>text0</c>.</remarks>
internal static class EditedApp
{
    public const int FilesPerController = 20;

    private const int Entities = 50;
    private const int LibraryFiles = 200;

    private const string OpenController = """
        using UrlFramework;

        public class CartController : ActionController
        {
            // note0
            public Item Show(int key0) => new(1, "text0");
            public Reply Back() => Redirect(UrlFor("c0_a0", 1));
            public Reply Again() => Redirect(GoAction("show", 1));
            public Reply Other() => Render(new Item(1, ""), "cart/show");
            public Reply Data() => AsJson(new Item(1, ""));
        }
        """;

    private const string SharedModel = "public record Item(int Id, string Name) { public string? Remark0 { get; init; } }";

    public static Compilation Compile(int controllers)
    {
        var sets = Enumerable.Range(0, Entities).Select(n => $"public System.Collections.Generic.List<Entity{n}> Set{n} {{ get; }} = [];");
        List<string> sources =
        [
            OpenController,
            SharedModel,
            "namespace App.Fresh0; public class Newcomer;",
            $"public class Db {{ {string.Join('\n', sets)} }}",
            .. Enumerable.Range(0, Entities).Select(Entity),
            .. Enumerable.Range(0, controllers).Select(Controller),
        ];
        sources.AddRange(Enumerable.Range(0, Math.Max(1, (controllers * FilesPerController) - sources.Count)).Select(PlainClass));

        var library = InMemory.Compile(Enumerable.Range(0, LibraryFiles).Select(LibraryClass)).WithAssemblyName("Library");
        return InMemory.Compile(sources).AddReferences(library.ToMetadataReference());
    }

    private static string Controller(int c) =>
        AppSource.Controller(AppSource.Ours, c).Replace("Controller : ", "Controller(Db db) : ", StringComparison.Ordinal);

    private static string Entity(int n) => $$"""
        public class Entity{{n}}
        {
            private int _visits0;

            public int Id { get; set; }
            public string? Title0 { get; set; }
            public Entity{{(n + 1) % Entities}}? Next { get; set; }
        }
        """;

    private static string LibraryClass(int n) => $$"""
        namespace Library;

        public class Tool{{n}}
        {
            public string Describe() => "reply0";
        }
        """;

    private static string PlainClass(int n) => $$"""
        namespace App.Part{{n % 40}};

        public class Service{{n}}(string name) : IDisposable
        {
            private int _count0;

            public string Name => name;
            public int Add(int amount) => Math.Max(0, amount + name.Length);
            public async Task<string> DescribeAsync() => await Task.FromResult($"{name}: {Add(1)}");
            public void Dispose() => GC.SuppressFinalize(this);
        }
        """;
}
