using Microsoft.CodeAnalysis;

namespace Generator.Tests.Diagnostics;

/// <summary>What another generator supplies is out of our generator's sight, and must not vanish without a word.</summary>
public class OtherGeneratorTests
{
    private const string Supplied = """
        using System.ComponentModel.DataAnnotations;
        public static class Made { public const string Policy = "few"; public const int Max = 5; }
        public class MadeGuardAttribute : Microsoft.AspNetCore.Authorization.AuthorizeAttribute;
        public class MadeRuleAttribute : ValidationAttribute;
        public class MadeService;
        """;

    private const string Partials = """
        public partial class Base<T> : ActionController;
        public partial class CartController : Base<int> { public string Index() => "cart"; }
        [ActionModule, LoginRequired] public static partial class Feed { public static string Index() => ""; }
        """;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public Task An_attribute_or_a_constant_is_reported_in_every_build(bool skipsAnalyzers) => Project(Supplied, skipsAnalyzers, """
        using System.ComponentModel.DataAnnotations;
        using Microsoft.AspNetCore.Authorization;
        using Microsoft.AspNetCore.RateLimiting;
        public class Order
        {
            [MadeRule] public string? Name { get; set; } // UF017 [MadeRule]
        }
        public record Note([StringLength(Made.Max)] string Text);
        public class CartController : ActionController
        {
            private const string Relayed = Made.Policy;
            [EnableRateLimiting(Made.Policy)] public string One() => ""; // UF016 [EnableRateLimiting]
            [Authorize(Roles = Relayed)] public string Two() => ""; // UF016 [Authorize]
            [MadeGuard] public string Three() => ""; // UF016 [MadeGuard]
            [HttpGet(Made.Policy)] public string Four() => ""; // UF016 [HttpGet]
            [EndpointSummary(Made.Policy)] public string Five(Order order) => ""; // UF017 [EndpointSummary]
            public string Six(int size = Made.Max) => ""; // UF017 default of 'size'
            public string Seven(Note note) => ""; // UF006 another source generator
        }
        """).CheckAsync();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public Task A_type_is_reported_in_every_build(bool skipsAnalyzers) => Project(Supplied, skipsAnalyzers, """
        public class CartController(MadeService service) : ActionController // UF008 'MadeService'
        {
            public string Index() => $"{service}";
        }
        """).CheckAsync();

    [Fact]
    public Task What_is_added_to_a_partial_class_is_reported() => Project(
        """
        [LoginRequired] public partial class OneController;
        public partial class TwoController { public string Added() => ""; }
        public partial class FourController { protected override IResult BeforeFilter() => null; }
        public partial class Order { public int Count { get; set; } }
        public partial class FineController { private static partial string Pattern() => ""; }
        """,
        skipsAnalyzers: false,
        """
        public partial class Order { public string? Name { get; set; } }
        public partial class OneController : ActionController { public string Index() => ""; } // UF016 [LoginRequired]
        public partial class TwoController : ActionController; // UF017 'Added'
        public partial class FourController : ActionController; // UF008 'BeforeFilter'
        public class ThreeController : ActionController { public string Save(Order order) => ""; } // UF017 'Order' gets 'Count'
        public partial class FineController : ActionController
        {
            public string Index() => Pattern();
            private static partial string Pattern();
        }
        """).CheckAsync();

    [Theory]
    [InlineData("[LoginRequired] public partial class CartController;")]
    [InlineData("[Microsoft.AspNetCore.Authorization.Authorize] public partial class Base<T>;")]
    [InlineData("""[PermissionRequired("b")] public static partial class Feed;""")]
    public async Task Without_analyzers_an_added_guard_stops_the_app(string supplied)
    {
        var built = await Project(supplied, skipsAnalyzers: true, Partials).BuildCleanAsync();

        var failure = await Assert.ThrowsAnyAsync<Exception>(() => built.ServeAsync());
        Assert.StartsWith("UF016", failure.GetBaseException().Message);
    }

    [Theory]
    [InlineData("[LoginRequired]", "", "")]
    [InlineData("[Microsoft.AspNetCore.Antiforgery.RequireAntiforgeryToken]", "", "")]
    [InlineData("", "[SuperuserRequired]", "")]
    [InlineData("", "", "[LoginRequired] public override string Inherited() => \"\";")]
    [InlineData("", "", "protected override ValueTask<IResult> BeforeFilterAsync() => new(Results.NotFound());")]
    public async Task Without_analyzers_a_guard_on_a_generated_half_or_an_override_stops_the_app(string onAction, string onFilter, string more)
    {
        var built = await WithGeneratedHalves(onAction, onFilter, more).BuildCleanAsync();

        var failure = await Assert.ThrowsAnyAsync<Exception>(() => built.ServeAsync());
        Assert.StartsWith("UF016", failure.GetBaseException().Message);
    }

    [Fact]
    public async Task Without_analyzers_a_partial_method_that_gains_no_guard_is_served()
    {
        var built = await WithGeneratedHalves("", "", "[LoginRequired] public string Unserved() => \"\";").BuildCleanAsync();
        await using var app = await built.ServeAsync();

        Assert.Equal("cart", await app.TextAsync("/cart/"));
    }

    [Fact]
    public async Task Without_analyzers_a_partial_class_that_gains_no_guard_is_served()
    {
        var built = await Project("[Serializable] public partial class CartController;", skipsAnalyzers: true, Partials).BuildCleanAsync();
        await using var app = await built.ServeAsync();

        Assert.Equal("cart", await app.TextAsync("/cart/"));
    }

    [Fact]
    public async Task Without_analyzers_a_guard_in_a_razor_file_is_an_error()
    {
        var project = Project("", skipsAnalyzers: true, "public class MemberOfGroupAttribute : Attribute;") with
        {
            Files = new()
            {
                ["Pages/Admin.razor"] = "@page \"/admin\"\n@attribute [Obsolete, UrlFramework.LoginRequired] // UF008 guard nothing",
                ["Templates/a.cshtml"] = "@attribute [PermissionRequired(\"a\")] // UF008 guard nothing",
                ["Templates/b.cshtml"] = "@*\n@attribute [LoginRequired]\n*@\n@attribute [MemberOfGroup]\n<p>[LoginRequired]</p>",
            },
        };

        await project.CheckAsync();
    }

    [Fact]
    public async Task What_another_generator_writes_before_all_else_is_seen_and_served()
    {
        var project = new TestProject("""public class CartController : ActionController { public string Show(Early size) => $"{size}"; }""")
        {
            Generators = [new EarlyWriter().AsSourceGenerator()],
        };
        await using var app = await (await project.BuildCleanAsync()).ServeAsync();

        Assert.Equal("Large", await app.TextAsync("/cart/show/Large/"));
    }

    private static TestProject WithGeneratedHalves(string onAction, string onFilter, string more) => Project(
        $$"""
        public partial class CartController
        {
            {{onAction}} public partial string Index() => "cart";
            {{onFilter}} protected override partial IResult BeforeFilter() => null;
            public partial string Own() => "";
            {{more}}
        }
        """,
        skipsAnalyzers: true,
        """
        public abstract class Base : ActionController { public virtual string Inherited() => ""; }
        public partial class CartController : Base
        {
            public partial string Index();
            [LoginRequired] public partial string Own();
            protected override partial IResult? BeforeFilter();
        }
        """);

    private static TestProject Project(string supplied, bool skipsAnalyzers, string source) => new(source)
    {
        Generators = [OtherGenerators.Writing(supplied)],
        Properties = skipsAnalyzers ? new() { ["UrlFrameworkAnalyzersSkipped"] = "true" } : [],
    };

    private sealed class EarlyWriter : IIncrementalGenerator
    {
        public void Initialize(IncrementalGeneratorInitializationContext context) =>
            context.RegisterPostInitializationOutput(output => output.AddSource("Early.g.cs", "public enum Early { Small, Large }"));
    }
}
