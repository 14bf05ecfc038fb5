using Microsoft.CodeAnalysis;

namespace Generator.Tests.Templates;

/// <summary>Markup that would reach the browser dead.</summary>
public class MarkupTests
{
    private const string App = """public class CartController : ActionController { public string Index() => ""; }""";

    [Fact]
    public Task MVC_s_markup_is_told_what_to_write() => new RazorProject(App, ("page", """
        @{ var id = 5; }
        <a asp-controller="Cart" @* UF093 href="@Routes.Cart.Edit(…)" *@
           ASP-Action='Edit' @* UF093 'asp-action' *@
           asp-route-id="@id">Edit</a> @* UF093 'asp-route-id' *@
        <form method="post" asp-action="Save"> @* UF093 action="@Routes.YourController.Save(…)" *@
            <input asp-for="Title"> @* UF093 field="Model.Fields.Title" *@
            <span asp-validation-for="Title"></span> @* UF093 errors="Model.Fields.Title" *@
        </form>
        @if (id < 6) { <script src="/a.js" asp-append-version="true"></script> } @* UF093 Remove it: MapStaticAssets *@
        <link asp-fallback-href=x> @* UF093 Remove it, *@
        <vc:cart-summary count="@id" /> @* UF094 <partial name="shared/_cart_summary" /> *@
        <environment include="Development"></environment> @* UF094 IsDevelopment *@
        @Html.AntiForgeryToken() @* UF013 has only Raw *@ @* CS1061 *@
        """)).CheckAsync();

    [Fact]
    public Task Comments_code_and_text_are_not_markup() => new RazorProject(App, ("page", """
        @* <a asp-action="Old" href="~/old"> *@
        <!-- <vc:old /> <input field="x"> -->
        @{
            var sample = "<a asp-action=\"X\" href='~/x'>"; // <partial name="x" />
            var opens = "@*"; /* <input asp-for="Y"> */
        }
        <p title="<a asp-action>" data-note='href="~/x"'>Write asp-for, &lt;a asp-action&gt; or href="~/x": @sample @opens</p>
        <script>if (1 <a && asp-b) { document.write('<a asp-action="X" href="~/x">'); }</script>
        <textarea><a asp-action="X"></a></textarea>
        <my-form errors="3" field="x"></my-form><td field="name"></td><form method="post"></form>
        @functions { static bool Less(int a, int asp) => a <a -asp; const string Tag = "<vc:x />"; }
        <!a asp-meant="so"></!a>
        <a asp-action="Seen"></a> @* UF093 *@
        """))
    { Imports = RazorProject.Inherits }.CheckAsync();

    [Fact]
    public Task Our_tags_need_their_line() => new RazorProject(App, ("page", """
        <input field="f.Title"> @* UF095 field="f.Title" is sent to the browser as it is. Put '@addTagHelper *, UrlFramework.Runtime' *@
        <p errors="f.Title"></p> @* UF095 *@
        <ul error-summary="Model.Errors"></ul> @* UF095 *@
        <form method="DELETE"></form> @* UF095 *@
        <form antiforgery></form> @* UF095 *@
        <partial name="_row" /> @* UF095 <partial> *@
        <video poster="~/a.png"></video> @* UF095 *@
        <img src="~/a.png"> @* UF013 '~/' would be sent as it is *@
        """))
    { Imports = RazorProject.Inherits }.CheckAsync();

    [Fact]
    public Task A_user_s_tag_helper_may_give_markup_a_meaning_but_not_ask_for_ViewContext() => new RazorProject(
        App + """

        [Microsoft.AspNetCore.Razor.TagHelpers.HtmlTargetElement(Attributes = "asp-roles")]
        public class RolesTagHelper : Microsoft.AspNetCore.Razor.TagHelpers.TagHelper;
        public abstract class WithContext : Microsoft.AspNetCore.Razor.TagHelpers.TagHelper
        {
            [Microsoft.AspNetCore.Mvc.ViewFeatures.ViewContext, Microsoft.AspNetCore.Razor.TagHelpers.HtmlAttributeNotBound]
            public Microsoft.AspNetCore.Mvc.Rendering.ViewContext? Context { get; set; }
        }
        public class PagerTagHelper : WithContext { public int Size { get; set; } }
        """,
        ("page", """
            <div asp-roles="admin" class="a @IsAjax" hidden>
                <pager size="5"></pager> @* UF096 '@removeTagHelper PagerTagHelper, App' *@
                <div asp-other="x"></div> @* UF093 *@
                <pager size="6"></pager> @* UF096 *@
            </div>
            """)).CheckAsync();

    [Fact]
    public Task A_constant_asset_must_be_in_the_build_s_list() => new RazorProject(App, ("page", """
        @{ var name = "x"; }
        <link href="~/css/site.css?v=@name"><link href="~/css/a%20b.css"><script src="~/_content/Blog/blog.js"></script>
        <link href="~/css/sight.css"> @* UF092 'css/sight.css' *@
        <script src="~/_content/Blog/gone.js"></script> @* UF092 *@
        <img srcset="~/css/site.css 1x, ~/gone.png 2x"> @* UF092 'gone.png' *@
        <img data-src="~/css/site.css"> @* UF013 data-src="@Asset("…")" *@
        @Asset("gone.css") @* UF092 'gone.css' *@
        @Asset("/css/site.css#top") @Asset("~/css/") @Asset(name) @Asset("App.styles.css")
        <a href="~/">Home</a> <a href="~/cart/edit">Edit</a> <img src="~/img/@(name).png">
        """))
    { Assets = ["//css/site#[.{fingerprint}]?.css", "//css/a b.css", "_content/Blog/blog#[.{fingerprint=abc}]!.js"] }.CheckAsync();

    [Fact]
    public Task A_library_knows_its_own_assets_and_not_the_app_s() => new RazorProject(App, ("page", """
        @Asset("css/site.css") @Asset("_content/App/own.js") @Asset("_content/Other/any.js")
        @Asset("_content/App/gone.js") @* UF092 *@
        """))
    { Assets = ["_content/App/own.js"], Base = new() { Kind = OutputKind.DynamicallyLinkedLibrary } }.CheckAsync();

    [Fact]
    public Task A_guard_on_a_Razor_file_guards_nothing() =>
        new RazorProject(App, ("page", "@attribute [UrlFramework.LoginRequired /* UF008 Use [Authorize] */]")).CheckAsync();
}
