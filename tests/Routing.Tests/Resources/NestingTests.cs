namespace Routing.Tests.Resources;

[Resource]
public class HivesController : ActionController
{
    public string Show(int id) => $"hive {id}";
}

[Resource(Parent = typeof(HivesController))]
public class OlivesController : ActionController
{
    public string Index() => "olives";

    public string Show(int oliveId, int hive) => $"olive {oliveId} of {hive}";
}

[Resource(Parent = typeof(OlivesController))]
public class StonesController : ActionController
{
    public string Index() => "stones";

    public string Show(int hiveId, int oliveId, int id) => $"stone {id} of {oliveId} of {hiveId}";

    // The name that the singular gives.
    public string Edit(int olifeOliveId, int id) => $"edit {id} of {olifeOliveId}";
}

[Resource(Parent = typeof(HivesController), ParentKey = "box", Singular = true)]
public class QueenController : ActionController
{
    public string Show(int box) => $"queen of {box}";
}

[Resource(Parent = typeof(QueenController))]
public class EggsController : ActionController
{
    public string Show(int box, int id) => $"egg {id} of {box}";

    public string Edit(int hiveId, int id) => $"edit {id} of {hiveId}";
}

[Resource(Singular = true)]
public class PantryController : ActionController
{
    public string Show() => "show";

    public string New() => "new";

    public string Create() => "create";

    public string Edit() => "edit";

    public string Update() => "update";

    public string Destroy() => "destroy";

    public string History(int id) => $"history {id}";
}

public sealed class NestingTests(ServedSite site) : IClassFixture<ServedSite>
{
    [Theory]
    [InlineData("GET", "/pantry/", "show")]
    [InlineData("POST", "/pantry/", "create")]
    [InlineData("PUT", "/pantry/", "update")]
    [InlineData("PATCH", "/pantry/", "update")]
    [InlineData("DELETE", "/pantry/", "destroy")]
    [InlineData("GET", "/pantry/new/", "new")]
    [InlineData("GET", "/pantry/edit/", "edit")]
    [InlineData("GET", "/pantry/history/?id=2", "history 2")]
    [InlineData("GET", "/pantry/5/", "")]
    public async Task A_singular_resource_has_no_key(string method, string url, string answer)
    {
        using var response = await site.App.SendAsync(method, url);

        Assert.Equal(answer, await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task Each_ancestors_key_goes_to_the_parameter_that_is_named_after_it()
    {
        await site.FollowAsync(Routes.Olives.Show(oliveId: 2, hive: 1), "/hives/1/olives/2/", "olive 2 of 1");
        await site.FollowAsync(Routes.Stones.Show(1, 2, 3), "/hives/1/olives/2/stones/3/", "stone 3 of 2 of 1");
        await site.FollowAsync(Routes.Stones.Edit(hiveId: 1, 2, 3), "/hives/1/olives/2/stones/3/edit/", "edit 3 of 2");
    }

    [Fact]
    public async Task A_stated_name_holds_below_a_singular_resource_too()
    {
        await site.FollowAsync(Routes.Queen.Show(box: 1), "/hives/1/queen/", "queen of 1");
        await site.FollowAsync(Routes.Eggs.Show(box: 1, id: 2), "/hives/1/queen/eggs/2/", "egg 2 of 1");
        await site.FollowAsync(Routes.Eggs.Edit(hiveId: 1, id: 2), "/hives/1/queen/eggs/2/edit/", "edit 2 of 1");
    }
}
