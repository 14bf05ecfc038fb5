using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using UrlFramework;

namespace Generator.Tests.Templates;

/// <summary>Partials, mail and error pages: each must exist, and take its model.</summary>
public class PartialTests
{
    private const string App = """
        public record Cart; public record BigCart : Cart; public record Order;
        public class CartController : ActionController { public string Index() => ""; }
        """;

    [Fact]
    public Task A_partial_element_is_held_against_its_template() => new RazorProject(
        App,
        ("_row", "@model Cart"),
        ("_any", ""),
        ("page", """
            @{ var name = "_gone"; object thing = 1; }
            <partial name="_row" model="new BigCart()" /><partial name="_any" />
            <partial name="_gone" /> @* UF012 Create Templates/_gone.cshtml *@
            <partial name="@name" model="1" /><partial name="_row" model="thing" />
            @foreach (var order in new[] { new Order() })
            {
                <form method="post">
                    <partial name="_row"
                             model="@(new Cart())" />
                    <partial name="_row" model="order" /> @* UF007 has '@model Cart', but is given a 'Order' *@
                </form>
            }
            <partial name="_row" /> @* UF007 is given no model *@
            <partial model="1" /> @* UF098 *@
            <partial name="_any" for="Cart" /> @* UF098 *@
            @* <partial name="_gone" /> *@
            <!-- <partial name="_gone" /> -->
            """)).CheckAsync();

    [Fact]
    public Task What_renders_must_be_awaited() => new RazorProject(
        App,
        ("_any", ""),
        ("page", """
            @PartialAsync("_any") @* UF091 Write '@await PartialAsync(…)' *@
            @RenderSectionAsync("Head") @* UF091 'RenderSectionAsync' *@
            <p title="@PartialAsync("_any")"></p> @* UF091 *@
            @(IsAjax ? PartialAsync("_any") : default) @* UF091 *@
            @functions { void Draw() { PartialAsync("_any"); } } @* UF091 *@
            @await PartialAsync("_any") @await RenderSectionAsync("Head", required: false)
            @{ var later = PartialAsync("_any"); await later; _ = PartialAsync("_any"); await PartialAsync("_any").AsTask(); }
            @section Foot { @Html.Raw("<hr>") }
            """)).CheckAsync();

    [Fact]
    public async Task Mail_and_partials_are_found_in_the_project_or_a_library()
    {
        var library = await new RazorProject(
            """public record Bill; public class ShopController : ActionController { public string Index() => ""; }""",
            ("mail/bill", "@model Bill"))
        {
            Imports = RazorProject.Inherits,
            Base = new() { AssemblyName = "Shop" },
        }.CheckAsync();

        await new RazorProject(
            App + """

            public class Mailer(ITemplateRenderer templates)
            {
                public Task[] Send(string name) =>
                [
                    templates.RenderAsync("mail/welcome", new Cart(), layout: "mail/_frame"),
                    templates.RenderAsync("mail/bill", new Bill()),
                    templates.RenderAsync(name, 1, name),
                    templates.RenderAsync("mail/gone"), /* UF012 Create Templates/mail/gone.cshtml */
                    templates.RenderAsync(model: new Order(), template: "mail/welcome"), /* UF007 is given a 'Order' */
                    templates.RenderAsync("mail/bill", new Cart()), /* UF007 Templates/mail/bill.cshtml has '@model Bill' */
                    templates.RenderAsync("mail/welcome", new Cart(), "mail/_gone"), /* UF012 'mail/_gone' */
                ];
            }
            """,
            ("mail/welcome", "@model Cart\n@await PartialAsync(\"mail/bill\", new Bill())"),
            ("mail/_frame", "@Body"))
        {
            Base = new() { Kind = OutputKind.ConsoleApplication, Libraries = [library] },
        }.CheckAsync();
    }

    [Fact]
    public async Task A_project_with_no_controller_renders_its_mail()
    {
        var built = await new RazorProject("public static class Mailer;", ("mail/receipt_of_job", "@model string\n<p>@Model</p>"))
        {
            Base = new() { AssemblyName = "Job" },
            Imports = RazorProject.Inherits,
        }.CheckAsync();
        await using var app = await built.ServeAsync();

        var html = await app.App.Services.GetRequiredService<ITemplateRenderer>().RenderAsync("mail/receipt_of_job", "<tea>");

        Assert.Equal("<p>&lt;tea&gt;</p>", html);
    }

    [Theory]
    [InlineData("app.UseErrorPages()", "@* UF097 Templates/_layout.cshtml has '@model Cart' *@")]
    [InlineData("app.Build()", "")]
    public Task An_error_page_must_take_the_problem_where_it_is_used_as_one(string call, string mark) => new RazorProject(
        "using Microsoft.AspNetCore.Builder;\n" + App
            + $"public static class Setup {{ static void Use(IApplicationBuilder app) => {call}; }}",
        ("errors/404", "<h1>Gone</h1>" + mark),
        ("_layout", "@model Cart\n@Body"),
        ("errors/own", "@model Order"),
        ("errors/default", "@model ProblemDetails\n@{ Layout = null; }")).CheckAsync();

    [Fact]
    public async Task A_class_that_is_older_than_its_template_is_not_believed()
    {
        const string Controller = App + "public class PageController : ActionController { public Order Index() => new(); } /* UF007 */";
        var saved = new RazorProject(Controller, ("page/index", "@model Cart\n@(\"<a asp-action>\")"));
        var typed = saved with { Templates = [("page/index", "@model Order\n\n\n@(\"<a asp-action>\")")] };

        var built = await saved.CheckAsync();

        Assert.Empty(await built.Output.WithAnalyzers(TestProject.Analyzers, typed.Options).GetAnalyzerDiagnosticsAsync());
    }
}
