using Generator.Tests.Support;
using Microsoft.CodeAnalysis;

namespace Generator.Tests.Binding;

/// <summary>Models that a test project cannot declare itself.</summary>
public class ModelDeclarationTests
{
    private const string Controller = "public class CartController : ActionController { public string Index(M m) => m.ToString()!; }";

    [Fact]
    public async Task A_model_from_another_assembly_keeps_its_defaults_and_fills_its_lists()
    {
        var library = await new TestProject("""
            public record Named([System.ComponentModel.DataAnnotations.StringLength(3)] string Name);
            public record M(string Name) : Named(Name)
            {
                public List<int> Ids { get; } = [];
                public List<int> Preset { get; set; } = [7];
                public List<int> Computed => [.. Ids];
                public string Tier { get; init; } = "basic";
                public override string ToString() => $"{Name} {Ids.Sum()} {Preset.Sum()} {Tier}";
            }
            """)
        { AssemblyName = "Models" }.BuildCleanAsync();
        await using var app = await (await new TestProject(Controller) { Libraries = [library] }.BuildCleanAsync()).ServeAsync();

        Assert.Equal("Ann 3 7 basic", await app.TextAsync("/cart/?name=Ann&ids=1&ids=2&computed=x"));
        Assert.Equal(400, (int)(await app.GetAsync("/cart/?name=Anna")).StatusCode);
    }

    [Fact]
    public async Task Without_nullable_annotations_a_reference_is_optional()
    {
        var project = new TestProject(Controller, """public record M(string Name, M Next, int Count) { public override string ToString() => $"{Name == null} {Next == null} {Count}"; }""");
        await using var app = await (await (project with { Nullable = NullableContextOptions.Disable }).BuildCleanAsync()).ServeAsync();

        Assert.Equal("True True 1", await app.TextAsync("/cart/?count=1"));
    }

    [Fact]
    public async Task Awkward_declarations_compile_and_bind()
    {
        const string Model = """
            using Microsoft.AspNetCore.Mvc.ModelBinding;
            public class M
            {
                [BindNever] public int Id { get; set; }
                public int ID { get; set; }
                public string @class { get; set; } = "";
                [FromQuery(Name = "a\"b")] public int Quoted { get; set; }
                [Obsolete] public int Old { get; set; }
                public (int Left, int Right) Pair { get; set; }
                public List<M> Children { get; set; } = null!;
                [BindNever] public Action? Done { get; set; }
                public readonly List<int> Ids = [];
                public int this[int index] { get => 0; set { } }
                public override string ToString() => $"{Id} {ID} {@class} {Quoted} {Pair} {Children.Count} {Ids.Count}";
            }
            """;
        await using var app = await (await new TestProject(Controller, Model).BuildCleanAsync()).ServeAsync();

        Assert.Equal("0 1 c 2 (3, 4) 1 1", await app.TextAsync("/cart/?id=1&class=c&a%22b=2&pair.left=3&pair.right=4&children[0].id=1&ids=5"));
    }
}
