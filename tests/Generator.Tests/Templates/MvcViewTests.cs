using Microsoft.CodeAnalysis;
using UrlFramework;

namespace Generator.Tests.Templates;

/// <summary>What the build says in an app that is on its way from MVC.</summary>
public class MvcViewTests
{
    private static readonly TestProject s_withMvc = new()
    {
        Kind = OutputKind.ConsoleApplication,
        References = [MetadataReference.CreateFromFile(typeof(MvcActionController).Assembly.Location)],
    };

    [Fact]
    public Task An_action_needs_a_view_or_a_template_that_takes_its_model() => new RazorProject(
        """
        public record Movie(string Title);

        public class MoviesController : MvcActionController
        {
            public Form<Movie> Edit() => new();
            [HttpPost, ActionName("Edit")] public Movie? Save(int id) => null;
            public void Common() { }
            public void Moved() { }
            public void TopRated() { } /* UF007 no view Views/Movies/TopRated.cshtml, and no template 'movies/top_rated' */
            public int[] Index() => []; /* UF007 Views/Movies/Index.cshtml has '@model Movie[]', but is given a 'int[]' */
            public Reply Named() => Render(new Movie("Up"), "Edit");
            public Reply ByPath() => Render(null, "~/Views/Shared/Common.cshtml");
            public Reply Beside() => Render(null, "../Shared/Common");
            public Reply Misspelt() => Render(null, "Edti"); /* UF007 Views/Movies/Edti.cshtml */
            public Reply Unnamed() => Render(); /* UF007 Views/Movies/Unnamed.cshtml */
        }

        [Area("Admin")]
        public class ReportsController : MvcActionController
        {
            public void Index() { }
            public void Common() { }
            public void Outside() { } /* UF007 Areas/Admin/Views/Reports/Outside.cshtml */
        }

        public class PlainController : ActionController
        {
            public void Common() { } /* UF007 There is no template 'plain/common' */
        }
        """,
        ("movies/moved", ""))
    {
        Base = s_withMvc,
        Views =
        [
            ("Views/Movies/Edit.cshtml", "@model Movie"),
            ("Views/Movies/Index.cshtml", "@model Movie[]"),
            ("Views/Shared/Common.cshtml", ""),
            ("Views/Reports/Outside.cshtml", ""),
            ("Areas/Admin/Views/Reports/Index.cshtml", ""),
        ],
    }.CheckAsync();

    [Fact]
    public Task A_link_to_a_page_or_to_MVC_is_told_to_use_the_platform() => new RazorProject(
        """
        public class NotesController : Controller { public string Index() => ""; }
        public class MoviesController : MvcActionController { public string Index() => ""; }
        """,
        ("page", """
        <form asp-area="Identity" @* UF093 "@Links.GetPathByPage(HttpContext, "/Account/Logout", null, new { area = "Identity", returnUrl = … })" method="post" antiforgery *@
              asp-page="/Account/Logout" @* UF093 '@inject LinkGenerator Links' *@
              asp-route-returnUrl="@HttpContext.Request.Path"></form> @* UF093 *@
        <a asp-controller="Notes" @* UF093 href="@Links.GetPathByAction(HttpContext, "Index", "Notes", new { area = "" })" instead *@
           asp-action="Index"></a> @* UF093 *@
        <a asp-area="Library" asp-controller="Movies" asp-fragment="top"></a> @* UF093 "Library" })#top" *@ @* UF093 *@ @* UF093 *@
        <form method="get" asp-page="/Find"></form> @* UF093 new { area = "" })" instead *@
        <form method="post" asp-controller="Movies" @* UF093 action="@Routes.Movies.Index(…)" antiforgery instead *@
              asp-action="Index"></form> @* UF093 *@
        """))
    { Base = s_withMvc, Imports = RazorProject.Inherits }.CheckAsync();
}
