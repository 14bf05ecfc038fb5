namespace Generator.Tests.Templates;

/// <summary>Templates that look right, and would send or do something else.</summary>
public class SlipTests
{
    private const string App = """
        public class CartController : ActionController
        {
            public string Index() => "";
            public string Edit(int id) => $"see {Routes.Cart.Index}"; /* UF080 'Routes.Cart.Index()' */
            public string Count() => $"{new[] { 1 }.Select(Routes.Cart.Edit).Count()}";
        }
        """;

    [Fact]
    public Task Methods_and_attributes_that_would_reach_the_browser() => new RazorProject(App, ("page", """
        <a href="@Routes.Cart.Index">Cart</a> @* UF080 Write 'Routes.Cart.Index()' *@
        <a href="@Routes.Cart.Edit?x=1">Edit</a> @* UF080 Write 'Routes.Cart.Edit(…)' *@
        <form method="post" action="@Routes.Cart.Index"></form> @* UF080 *@
        @ActionName.ToUpperInvariant @* UF080 *@
        @string.Concat(new[] { 1 }.Select(Routes.Cart.Edit))
        <p error="Model.Fields.Title"></p> @* UF083 Write 'errors' *@
        <ul errors-summary="Model.Errors"></ul> @* UF083 'error-summary' *@
        <input fields="Model.Fields.Title"> @* UF083 'field' *@
        <select name="genre" options="Model.Genres"></select> @* UF083 that has 'field' *@
        <my-select options="a,b" error="none"></my-select>
        <img srcset="/a.png 1x, ~/gone.png 2x"> @* UF092 'gone.png' *@
        """))
    { Assets = ["a.png"] }.CheckAsync();

    [Fact]
    public Task A_layout_must_write_its_page_somewhere() => new RazorProject(
        App,
        ("_layout", "<main>@HttpContext.Request.Body</main> @* UF081 Templates/_layout.cshtml *@"),
        ("admin/_layout", """<partial name="_frame" />"""),
        ("shop/_layout", """@await PartialAsync("_menu") @* UF081 *@"""),
        ("_frame", "@this.Body"),
        ("_inner", """@{ Layout = "_menu"; ViewData["main"] = Body; }"""),
        ("_writing", """@{ Layout = "_menu"; }@Body @* UF081 *@"""),
        ("_menu", """<partial name="_menu" />"""),
        ("page", """
            @{ Layout = "_frame"; }
            @{ Layout = "_menu"; } @* UF081 Templates/_menu.cshtml *@
            """)).CheckAsync();

    [Fact]
    public Task What_only_MVC_has_is_told_what_to_write() => new RazorProject(
        """
        public class CartController : ActionController
        {
            public string Index() => ViewBag.Title; /* UF013 ViewData["key"] */ /* CS0103 */
        }
        """,
        ("_layout", """
            @{ ViewBag.Title = "x"; } @* UF013 ViewData["key"] *@ @* CS0103 *@
            @RenderBody() @* UF013 '@Body' *@ @* CS0103 *@
            @TempData["note"] @* UF013 Flash *@ @* CS0103 *@
            @Misspelt @* CS0103 *@
            """),
        ("own", "@inject Microsoft.AspNetCore.Mvc.Localization.IViewLocalizer /* UF082 'Own' */ Own"),
        ("shared/_ViewImports", "@inject Microsoft.AspNetCore.Mvc.Localization.IViewLocalizer T"),
        ("shared/unused", "<p>text</p>"),
        ("shared/used", """
            <p>text</p>
            @T["Hello"] @* UF082 '@inject IStringLocalizer<Texts> T' *@
            """)).CheckAsync();
}
