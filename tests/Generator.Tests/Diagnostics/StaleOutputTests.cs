using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Generator.Tests.Diagnostics;

/// <summary>An editor runs generators when a file is saved, and analyzers on each keystroke.</summary>
public class StaleOutputTests
{
    private const string Saved = """
        public class CartController : ActionController
        {
            public string Index() => "";
            public string Edit(int id) => "";
        }
        """;

    [Fact]
    public async Task A_name_that_is_not_generated_yet_exists()
    {
        var findings = await TypeAsync("""
            public class CartController : ActionController
            {
                public string Index() => UrlFor("cart_added") + GoAction("added") + UrlFor("big_cart_own") + GoAction("own");
                public string Added() => "";
            }
            public class BigCartController : CartController { public string Own() => ""; }
            """);

        Assert.Empty(findings);
    }

    [Fact]
    public async Task A_helper_that_is_gone_from_the_source_is_not_suggested()
    {
        var findings = await TypeAsync("""
            public class CartController : ActionController
            {
                public Reply Index() => Redirect("/cart/edit/5/");
                public Reply Change(int id) => Redirect("/cart/");
            }
            """);

        Assert.Contains("Routes.Cart.Index()", Assert.Single(findings).Text());
    }

    [Fact]
    public async Task An_unknown_name_is_found_once_its_action_is_typed()
    {
        const string Link = """public string Index() => UrlFor("cart_added");""";

        var before = await TypeAsync($$"""public class CartController : ActionController { {{Link}} }""");
        var after = await TypeAsync($$"""public class CartController : ActionController { {{Link}} public string Added() => ""; }""");

        Assert.Equal("UF012", Assert.Single(before).Id);
        Assert.Empty(after);
    }

    [Fact]
    public async Task A_page_that_is_not_generated_yet_needs_its_template()
    {
        var findings = await TypeAsync("public class CartController : ActionController { public void Added() { } }");

        Assert.Contains("Templates/cart/added.cshtml", Assert.Single(findings).Text());
    }

    [Fact]
    public async Task Nothing_is_reported_where_generation_is_off()
    {
        var project = new TestProject("""public class CartController : ActionController { public string Index() => UrlFor("gone"); }""")
        {
            Properties = { ["UrlFrameworkGenerate"] = "false" },
        };

        Assert.Empty((await project.BuildAsync()).Diagnostics);
    }

    /// <summary>What the analyzers say of this source, beside what was generated from the saved one.</summary>
    private static async Task<IEnumerable<Diagnostic>> TypeAsync(string source)
    {
        var saved = await new TestProject(Saved).BuildCleanAsync();
        var typed = CSharpSyntaxTree.ParseText(source, TestProject.ParseOptions, "Source0.cs");
        var compilation = saved.Output.ReplaceSyntaxTree(saved.Output.SyntaxTrees.First(), typed);
        return await compilation.WithAnalyzers(TestProject.Analyzers, saved.Project.Options).GetAnalyzerDiagnosticsAsync();
    }
}
