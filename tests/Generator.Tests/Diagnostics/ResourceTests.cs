namespace Generator.Tests.Diagnostics;

/// <summary>UF023, UF024 and UF025, and resources among other routes.</summary>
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
    public Task A_resources_routes_clash_like_any_other() => MarkedSource.CheckAsync("""
        [Resource] public class ArticlesController : ActionController { public string Show(int id) => ""; } // UF001 OldController.Read
        public class OldController : ActionController { [HttpGet("/articles/{number}")] public string Read(long number) => ""; } // UF001
        """);
}
