using Generator.Tests.Support;

namespace Generator.Tests.Binding;

/// <summary>What MVC would run on a parameter or a model either runs here too, or is reported.</summary>
public class InputAttributeTests
{
    private const string Head = """
        using System.ComponentModel;
        using System.ComponentModel.DataAnnotations;
        using Microsoft.AspNetCore.Mvc.ModelBinding;
        using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;

        """;

    private const string SelfBound = "public record V(string Name) { public static ValueTask<V?> BindAsync(HttpContext c) => default; }";

    [Theory]
    [InlineData("UF006", "[Own] M p", "public record M(int A); public class Own() : ModelBinderAttribute(typeof(object));")]
    [InlineData("UF006", "M p", "public record M([Own] int A); public class Own() : ModelBinderAttribute(typeof(object));")]
    [InlineData("UF006", "M p", "[Own] public record M(int A); public class Own() : ModelBinderAttribute(typeof(object));")]
    [InlineData("UF006", "M p", "public record M([Own] int A); public class Own : FromHeaderAttribute;")]
    [InlineData("UF006", "M p",
        "public class M { public required ReadOnlySpan<char> A { get => default; set { } } public int B { get; set; } }")]
    [InlineData("UF060", "[Own] string p", "public class Own : FromHeaderAttribute { public Own() => Name = \"X\"; }")]
    [InlineData("UF060", "[Own] M p", "public record M(int A); public class Own() : BindAttribute(\"A\");")]
    [InlineData("UF060", "M p", "public record M([Own] int A); public class Own() : BindingBehaviorAttribute(BindingBehavior.Never);")]
    [InlineData("UF060", "[Own] int p",
        "public class Own : Attribute, IBindingSourceMetadata { public BindingSource? BindingSource => null; }")]
    [InlineData("UF061", "[Bind(\"a\")] M p", "public record M(int A);")]
    [InlineData("UF061", "M p", "[Bind(\"A, C\")] public record M(int A, int B);")]
    [InlineData("UF061", "[Bind(\"A\")] int p", "")]
    [InlineData("UF062", "M p", "[TypeConverter(typeof(TypeConverter))] public record M(int A);")]
    [InlineData("UF062", "List<M> p", "public record M([TypeConverter(typeof(TypeConverter))] int A);")]
    [InlineData("UF063", "[FromServices, MinLength(1)] List<int> p", "")]
    [InlineData("UF063", "M p", """
        public record M([Own] int A);
        public class Own : Attribute, IModelValidator
        {
            public IEnumerable<ModelValidationResult> Validate(ModelValidationContext c) => [];
        }
        """)]
    [InlineData("UF064", "M p", "public record M(V Author);" + SelfBound)]
    [InlineData("UF064", "Form<V> p", SelfBound)]
    [InlineData("UF065", "M p", "public record M(int A) { public static bool TryParse(string text, out M m) => (m = new(1)) != null; }")]
    [InlineData("UF066", "M p", "[Bind(Prefix = \"m\")] public record M(int A);")]
    public async Task It_is_reported_once(string id, string parameters, string types)
    {
        var actions = $"public string Save({parameters}) => \"\";";

        var built = await new TestProject($"{Head}public class CartController : ActionController {{ {actions} }} {types}").BuildAsync();

        Assert.Equal(id, Assert.Single(built.Diagnostics).Id);
    }

    [Fact]
    public async Task A_warning_about_a_model_is_given_once_however_many_take_it()
    {
        var built = await new TestProject(Head + """
            [TypeConverter(typeof(TypeConverter))] public record M(int A);
            public class OneController : ActionController { public string A(M a) => ""; public string B(M b) => ""; }
            public class TwoController : ActionController { public string C(List<M> c) => ""; }
            """).BuildAsync();

        Assert.Equal("UF062", Assert.Single(built.Diagnostics).Id);
    }

    [Fact]
    public async Task An_empty_subclass_counts_as_its_base()
    {
        var built = await new TestProject(Head + """
            public class Header : FromHeaderAttribute;
            public class Query : FromQueryAttribute;
            public class CartController : ActionController
            {
                public string Index([Header] string key, [Query(Name = "n")] int count) => key + count;
            }
            """).BuildCleanAsync();
        await using var app = await built.ServeAsync();

        Assert.Equal("abc2", await app.TextAsync("/cart/?key=planted&n=2", "key: abc"));
    }

    [Fact]
    public async Task A_class_that_no_request_could_give_is_a_service()
    {
        var built = await new TestProject("""
            public class Till(IServiceProvider services) { public int Total { get; set; } = services is null ? 0 : 7; }
            public class Clerk { public string Greet() => "hello"; }
            public class CartController : ActionController { public string Index(Till till, Clerk clerk) => clerk.Greet() + till.Total; }
            """).BuildCleanAsync();
        await using var app = await built.ServeAsync(builder =>
            builder.Services.AddScoped(built.Assembly.GetType("Till")!).AddScoped(built.Assembly.GetType("Clerk")!));

        Assert.Equal("hello7", await app.TextAsync("/cart/?total=1"));
    }

    [Theory]
    [InlineData("public string First(A a) => \"\"; public string Second(B b) => \"\";")]
    [InlineData("public string Second(B b) => \"\"; public string First(A a) => \"\";")]
    public async Task A_fault_in_a_cycle_is_found_from_either_end(string actions)
    {
        var built = await new TestProject($$"""
            public record A(B? Other, Action Done);
            public record B(A? Other);
            public class CartController : ActionController { {{actions}} }
            """).BuildAsync();

        Assert.Equal(["UF006", "UF006"], built.Diagnostics.Select(diagnostic => diagnostic.Id));
    }
}
