namespace Generator.Tests.Diagnostics;

/// <summary>UF023 to UF025, UF030 and UF031, and resources among other routes.</summary>
public class ResourceTests
{
    [Fact]
    public Task A_parent_must_be_a_resource() => MarkedSource.CheckAsync("""
        public class CartController : ActionController;
        [Resource] public abstract class Base : ActionController;
        [Resource(Parent = typeof(CartController))] public class LinesController : ActionController; // UF023 'CartController'
        [Resource(Parent = typeof(Base))] public class NotesController : ActionController; // UF023 'Base'
        [Resource(Parent = typeof(string))] public class WordsController : ActionController; // UF023 'string'
        [Resource(Parent = typeof(LinesController))] public class PartsController : ActionController { public string Index() => ""; }
        """);

    [Fact]
    public Task A_cycle_is_reported_on_each_resource_in_it() => MarkedSource.CheckAsync("""
        [Resource(Parent = typeof(EggsController))] public class HensController : ActionController; // UF024 -> EggsController -> Hens
        [Resource(Parent = typeof(HensController))] public class EggsController : ActionController; // UF024 -> HensController -> Eggs
        [Resource(Parent = typeof(SelfController))] public class SelfController : ActionController; // UF024
        [Resource(Parent = typeof(EggsController))] public class YolksController : ActionController { public string Index() => ""; }
        """);

    [Fact]
    public Task An_action_needs_a_method() => MarkedSource.CheckAsync("""
        [Resource, AllowMethods("GET", "PUT")]
        public class FilesController : ActionController
        {
            public string Update(int id) => "";
            public string Destroy(int id) => ""; // UF025 'Destroy'
        }
        """);

    [Fact]
    public Task An_action_that_seems_to_want_its_parents_key_is_told_the_name() => MarkedSource.CheckAsync("""
        public record Remark(int ArticleId, string Text);
        [Resource] public class ArticlesController : ActionController { public string Show(int id) => ""; }
        [Resource(Parent = typeof(ArticlesController))]
        public class CommentsController : ActionController
        {
            public string Show(int postId, int id) => ""; // UF030 'postId' does not get the key of Articles, which is 'articleId'
            public string Edit(int post, int commentId) => ""; // UF030 'post'
            public string Destroy(int id, int postId) => ""; // UF030 'postId'
            public string Index(int id) => ""; // UF030 'id'
            public string New(string? articleSlug) => ""; // UF030 'articleSlug'
            public string Create(Form<Remark> form) => ""; // UF030 'Remark.ArticleId'
            public string Flag(int parent, int id) => ""; // UF030 'parent'
        }
        [Resource(Parent = typeof(ArticlesController), ParentKey = "story")]
        public class NotesController : ActionController
        {
            public string Show(int articleId) => ""; // UF030 which is 'story'
        }
        [Resource(Parent = typeof(ArticlesController))]
        public class TagsController : ActionController
        {
            public string Show(int articleId, int id) => "";
            public string Destroy(int post, int id) => ""; // UF030 'post'
        }
        [Resource(Parent = typeof(ArticlesController), Singular = true)]
        public class CoverController : ActionController
        {
            public string Show(int id) => ""; // UF030 'id'
        }
        """);

    [Fact]
    public Task Other_parameters_of_a_nested_action_are_left_alone() => MarkedSource.CheckAsync("""
        [Resource] public class TeamsController : ActionController { public string Show(int id) => ""; }
        [Resource(Parent = typeof(TeamsController))]
        public class MembersController : ActionController
        {
            public string Show(int userId) => "";
            public string Edit(int userId, string format) => "";
            public string Update(int teamId, int userId, int roleId) => "";
            public string Index(int page, int? roleId) => "";
            public string New([FromQuery] int inviteId) => "";
            public string Search(string text, string? team) => "";
            [HttpGet("by-role/{roleId}")] public string ByRole(int roleId) => "";
            [HttpGet("/members/{id}")] public string Direct(int id, int teamId) => "";
        }
        """);

    [Fact]
    public Task A_resource_must_suit_its_kind() => MarkedSource.CheckAsync("""
        [Resource] public class ProfileController : ActionController // UF031 [Resource(Singular = true)]
        {
            public string Show() => "";
            public string Update() => "";
        }
        [Resource] public class LogsController : ActionController { public string Index() => ""; }
        [Resource] public class PagesController : ActionController { public string Show() => ""; public string Print(int id) => ""; }
        [Resource] public class HomeController : ActionController { [HttpGet("")] public string Show() => ""; }
        [Resource(Singular = true)]
        public class CartController : ActionController
        {
            public string Show() => "";
            public string Index() => ""; // UF031 /cart/index
        }
        [Resource(ParentKey = "shop")] public class ItemsController : ActionController; // UF018 "shop"
        [Resource(Parent = typeof(CartController), ParentKey = "cart")] public class LinesController : ActionController; // UF018
        """);

    [Fact]
    public Task A_resources_routes_clash_like_any_other() => MarkedSource.CheckAsync("""
        [Resource] public class ArticlesController : ActionController { public string Show(int id) => ""; } // UF001 OldController.Read
        public class OldController : ActionController { [HttpGet("/articles/{number}")] public string Read(long number) => ""; } // UF001
        """);
}
