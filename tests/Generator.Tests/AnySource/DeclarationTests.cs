using Microsoft.CodeAnalysis;

namespace Generator.Tests.AnySource;

/// <summary>The ways in which C# lets a controller be declared.</summary>
public class DeclarationTests
{
    [Fact]
    public Task Classes_may_be_nested_partial_internal_or_static() => new TestProject("""
        public static class Outer { internal struct Middle { public class NestedController : ActionController { public string Index() => Routes.Nested.Index(); } } }
        public partial class SplitController { public string One() => Routes.Split.One(); [Route("second")] public partial string Two(); }
        internal enum Mode { Fast }
        internal sealed class InnerController : ActionController { internal InnerController() { } public string Run(Mode mode) => Routes.Inner.Run(mode); }
        [ActionModule] public static class Tools
        {
            public static string Ping(this HttpContext context) => Routes.Tools.Ping();
            extension(string text) { public int Twice() => text.Length * 2; }
        }
        file class Unrelated;
        """, """
        public partial class SplitController : ActionController { public partial string Two() => Routes.Split.Two(); }
        file class Unrelated;
        """).LinkBackAsync("/nested/", "/split/one/", "/split/second", "/inner/run/Fast/", "/tools/ping/");

    [Fact]
    public async Task Actions_are_inherited_from_generic_and_compiled_classes()
    {
        var library = await new TestProject("""
            public abstract class Crud<TKey, TItem> : ActionController where TItem : new()
            {
                [HttpGet("{id}")] public virtual string Show(TKey id) => $"{typeof(TKey).Name} {id}";
                [JsonAction] public Task<TItem> BlankAsync() => Task.FromResult(new TItem());
                public string Page(int size = 20, decimal rate = 1.5m, TKey? after = default) => FormattableString.Invariant($"{size} {rate} {after}");
                [NonAction] public virtual void Helper() { }
            }
            """)
        { AssemblyName = "Kit" }.BuildCleanAsync();

        await new TestProject("""
            public class Item { public int Id { get; set; } }
            public abstract class Named<T> : Crud<string, T> where T : new();
            public class TagController : Named<List<(int, string)>>;
            public class ItemController : Crud<long, Item>
            {
                public override string Show(long id) => Routes.Item.Show(id);
                public override void Helper() { }
            }
            """)
        { Libraries = [library] }.AnswersAsync(("/tag/x", "String x"), ("/tag/blank/", "[]"), ("/item/5", "/item/5"), ("/item/blank/", """{"id":0}"""), ("/item/page/", "20 1.5 0"));
    }

    [Fact]
    public Task The_nearest_declaration_is_the_one_that_runs() => new TestProject("""
        public abstract class Base : ActionController
        {
            public virtual string Over(int id = 1) => "base";
            public string Hidden() => "base";
            public virtual object Narrow() => "base";
            public virtual Task Later() => Task.CompletedTask;
            [HttpGet] public string Pick(int id) => "int";
        }
        public class CartController : Base, IDisposable, IComparable
        {
            public sealed override string Over(int key = 2) => $"{key} {Routes.Cart.Over(key: 3)}";
            public new Task<string> Hidden() => Task.FromResult("new");
            public override Task<string> Narrow() => Task.FromResult("narrow");
            public override Task<string> Later() => Task.FromResult("later");
            [HttpPost] public string Pick(long id) => "long";
            public override string ToString() => "";
            public void Dispose() { }
            int IComparable.CompareTo(object? other) => 0;
            public int this[int index] => index;
            public event Action? Changed { add { } remove { } }
            public static CartController operator +(CartController a, int b) => a;
        }
        """).AnswersAsync(("/cart/over/", "2 /cart/over/3/"), ("/cart/hidden/", "new"), ("/cart/narrow/", "narrow"), ("/cart/later/", "later"), ("/cart/pick/1/", "int"));

    [Fact]
    public Task Signatures_may_use_any_feature_of_the_language() => new TestProject("""
        public class _;
        public record Point(int X, int Y);
        [JsonAction]
        public class CartController : ActionController
        {
            private static readonly int s_count = 3;
            public ref readonly int Count() => ref s_count;
            public async ValueTask<dynamic> Loose() => await Task.FromResult(4);
            public Task<int> Sum(params ReadOnlySpan<int> numbers) => Task.FromResult(numbers.Length);
            public int Many(params IEnumerable<int> numbers) => numbers.Sum();
            public IEnumerable<int> Each() { yield return 1; }
            public (List<int> Items, int Status) Named() => ([2], 200);
            public int Move([FromQuery] Point point) => point.X + point.Y;
            [HttpGet] public int Pick(int id) => 1;
            [HttpPost] public int Pick(long id) => 2;
        }
        """).AnswersAsync(
        ("/cart/count/", "3"), ("/cart/loose/", "4"), ("/cart/sum/1/2/", "2"), ("/cart/many/1/2/", "3"), ("/cart/each/", "[1]"), ("/cart/named/", "[2]"), ("/cart/move/?x=1&y=2", "3"), ("/cart/pick/1/", "1"));

    [Fact]
    public Task Using_aliases_are_seen_through() => new TestProject("""
        using Base = UrlFramework.ActionController;
        using Get = Microsoft.AspNetCore.Mvc.HttpGetAttribute;
        using Id = int;
        using Answer = (string Text, int Status);
        public class CartController : Base
        {
            private const string Root = "line";
            [Get($"{Root}/{{{nameof(id)}}}")] public Answer Show(Id id) => (Routes.Cart.Show(id), 200);
        }
        """).LinkBackAsync("/cart/line/5");

    [Fact]
    public async Task A_type_may_be_known_only_through_an_extern_alias()
    {
        var library = await new TestProject("""
            namespace Kit;
            public enum Size { Small, Large }
            public record Box<T>(T Item, Size Size);
            public interface IClock;
            public class MarkAttribute(Type type) : Attribute { public Type Type => type; }
            public abstract class Base : ActionController { public string Ping() => "pong"; }
            """)
        { AssemblyName = "Kit" }.BuildCleanAsync();

        var built = await new TestProject("""
            extern alias Old;
            using Old::Kit;
            public class CartController(IClock? clock = null) : Base
            {
                [Mark(typeof(Box<>))] public string Pack([FromQuery] Box<Guid> box, Size? size = Size.Large) => $"{clock}{box.Size} {Routes.Cart.Pack(null, size)}";
            }
            """)
        { References = [MetadataReference.CreateFromImage(library.Image).WithAliases(["Old"])] }.BuildCleanAsync();
        await using var app = await (built with { Project = built.Project with { Libraries = [library] } }).ServeAsync();

        Assert.Equal("pong", await app.TextAsync("/cart/ping/"));
        Assert.Equal("Large /cart/pack/Small/", await app.TextAsync($"/cart/pack/small/?size=large&item={Guid.Empty}"));
    }

    [Fact]
    public Task Nullable_annotations_may_be_off() => new TestProject("""
        public class Search { public string Text { get; set; } public List<string> Tags { get; set; } }
        public class CartController : ActionController
        {
            public string Show(string name, string note = null) => Routes.Cart.Show(name, note);
            public string Find(Search search, [FromQuery] string sort) => $"{search.Text}|{sort}";
        }
        """)
    { Nullable = NullableContextOptions.Disable }.AnswersAsync(("/cart/show/a/", "/cart/show/a/"), ("/cart/find/?text=x", "x|"));

    [Fact]
    public Task Obsolete_and_experimental_members_are_served_without_a_warning() => new TestProject("""
        using System.Diagnostics.CodeAnalysis;
        [Obsolete("Gone.", true)] public enum Dead { One }
        [Obsolete("Old.", DiagnosticId = "OLD1")] public enum Old { One }
        [Experimental("NEW1")] public enum New { One }
        public enum Live { [Obsolete("Gone.", true)] One, Two }
        public class NoteAttribute : Attribute { [Obsolete("Old.", DiagnosticId = "OLD2")] public int Level { get; set; } }
        #pragma warning disable OLD1, OLD2, NEW1
        [Obsolete("Gone.", true)] public class PastController : ActionController { public string Index(Dead dead = Dead.One) => $"{dead}"; }
        public class CartController : ActionController
        {
            [Obsolete] public CartController() { }
            [Obsolete("Gone.", true)] public string Gone(Live live = Live.One) => $"{live}";
            public string Both(Old old, New next) => Routes.Cart.Both(old, next);
        }
        public class NoteController : ActionController { [Note(Level = 1)] public string Index() => "noted"; }
        """).AnswersAsync(("/past/", "One"), ("/cart/gone/", "One"), ("/cart/both/One/One/", "/cart/both/One/One/"), ("/note/", "noted"));

    [Fact]
    public Task Source_may_have_a_byte_order_mark_CRLF_and_directives() => new TestProject("\uFEFF" + """
        public class CartController : ActionController
        {
        #if NEVER
            public string Index(int id) => "";
        #else
            /// <summary>
            /// Two lines.
            /// </summary>
            [TextAction] public string Index() => Routes.Cart.Index();
        #endif
        }
        """.ReplaceLineEndings("\r\n")).LinkBackAsync("/cart/");

    [Theory]
    [InlineData("obj/", "@namespace My.Pages", "My.Pages")]
    [InlineData("", "\uFEFF@namespace My.Pages\r\n@inherits UrlFramework.ActionTemplate<TModel>\r\n", "My.Pages.@class")]
    [InlineData("", "@* \n@namespace Old\n *@", "AspNetCoreGeneratedDocument")]
    public async Task A_template_s_class_is_found_under_Razor_s_name_for_it(string importsFolder, string imports, string space)
    {
        var built = await new TestProject("""
            [TemplateOptions(Prefix = "class")] public class CartController : ActionController { [ActionName("new-line")] public void Add() { } }
            """)
        {
            Files = { [importsFolder + RazorStandIn.ImportsPath] = imports, ["Templates/class/new-line.cshtml"] = "\uFEFF<p>\r\n" },
            Properties = { ["ProjectDir"] = "" },
            Generators = [OtherGenerators.Writing($$"""
                namespace {{space}};
                class Templates_class_new_line : ActionTemplate<object> { public override async Task ExecuteAsync() => WriteLiteral("page"); }
                """)],
        }.BuildCleanAsync();
        await using var app = await built.ServeAsync();

        Assert.Equal("page", await app.TextAsync("/cart/new-line/"));
    }

    [Fact]
    public async Task A_project_without_controllers_gets_no_helper_class()
    {
        var built = await new TestProject("public abstract class Base : ActionController; public class Open<T> : ActionController;").BuildCleanAsync();

        Assert.Null(built.Output.GetTypeByMetadataName("App.Routes"));
    }
}
