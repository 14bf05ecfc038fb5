using Microsoft.AspNetCore.Mvc;

namespace Routing.Tests.Resources;

[Resource]
public class RecipesController : ActionController
{
    public string Index(int page = 1) => $"index {page}";

    public string New() => "new";

    public string Create() => "create";

    public string Show(int id) => $"show {id}";

    public string Edit(int id) => $"edit {id}";

    [HttpPost]
    public string Edit(int id, [FromQuery] bool preview) => $"preview {id} {preview}";

    public Task<string> UpdateAsync(int id) => Task.FromResult($"update {id}");

    public string Destroy(int number) => $"destroy {number}";

    [HttpPost]
    public string Scale(HttpRequest request, int id, int servings) => $"scale {id} {servings} {request.Method}";

    public string Print(int id, [FromRoute] string size) => $"print {id} {size}";

    public string Search(string text) => $"search {text}";

    [Route("/cookbook/{id}")]
    public string Bound(int id) => $"bound {id}";
}

[Resource(Parent = typeof(RecipesController))]
public class StepsController : ActionController
{
    public string Index() => $"steps {Request.RouteValues["recipeId"]}";

    public string Show(int recipeId, Guid key) => $"step {recipeId} {key}";
}

[Resource(Parent = typeof(StepsController))]
public class TipsController : ActionController
{
    public string Destroy(int recipeId, Guid stepKey, int id) => $"tip {recipeId} {stepKey} {id}";

    public string Show() => "tip";
}

[Resource, Area("BackOffice"), UrlPrefix("v2"), UrlConventions(Naming = NamingStyle.Kebab, TrailingSlash = false)]
public class SalesPeopleController : ActionController
{
    public string New() => "new person";

    public string Show(string name) => $"person {name}";

    public string SalesFigures(string name) => $"figures {name}";
}

[Resource(Parent = typeof(SalesPeopleController))]
public class BadgesController : ActionController
{
    public string Index(string salesPersonName) => $"badges {salesPersonName}";
}

[Resource(Parent = typeof(RecipesController)), Area("staff")]
public class FlagsController : ActionController
{
    public string Index(int recipeId) => $"flags {recipeId}";
}

[Resource, NoConventionRoutes]
public abstract class ListingController<TKey> : ActionController
{
    public string Show(TKey code) => $"listed {code}";

    public string Helper() => "not published";
}

public class SpicesController : ListingController<long>;
