using UrlFramework.Generators.Routing;

namespace Generator.Tests.Routing;

public class KeyNameTests
{
    private const string Nouns = """
        drive:drives tax:taxes leave:leaves leaf:leaves bonus:bonuses status:statuses campus:campuses virus:viruses bus:buses gas:gases
        lens:lenses canvas:canvases alias:aliases base:bases basis:bases axis:axes axe:axes analysis:analyses thesis:theses cache:caches
        niche:niches batch:batches movie:movies cookie:cookies category:categories day:days quiz:quizzes size:sizes hero:heroes photo:photos
        shoe:shoes potato:potatoes knife:knives life:lives shelf:shelves roof:roofs chief:chiefs valve:valves curve:curves olive:olives
        person:people person:persons child:children man:men woman:women human:humans foot:feet tooth:teeth goose:geese mouse:mice ox:oxen
        die:dice index:indexes index:indices matrix:matrices vertex:vertices appendix:appendices criterion:criteria datum:data
        medium:media forum:forums cactus:cacti alumnus:alumni corpus:corpora formula:formulae schema:schemas schema:schemata menu:menus
        series:series news:news sheep:sheep staff:staff bureau:bureaux address:addresses house:houses sku:skus api:apis
        salesPerson:salesPeople bankBranch:bankBranches grandchild:grandchildren oauthApp:oAuthApps
        """;

    [Fact]
    public void A_key_is_found_by_its_plural()
    {
        var pairs = Nouns.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split(':'));

        Assert.All(pairs, pair => Assert.True(KeyNames.IsKeyOf(pair[0] + "Id", Naming.Pascal(pair[1]), "id")));
    }

    [Theory]
    [InlineData("driveID", "id", true)]
    [InlineData("drive_id", "id", true)]
    [InlineData("driveId", "driveId", true)]
    [InlineData("driveSerialNumber", "serialNumber", true)]
    [InlineData("id", "id", false)]
    [InlineData("driverId", "id", false)]
    [InlineData("driveId", "slug", false)]
    [InlineData("targetDriveId", "id", false)]
    public void The_rest_of_the_name_is_the_parents_own_key(string parameter, string key, bool fits) =>
        Assert.Equal(fits, KeyNames.IsKeyOf(parameter, "Drives", key));
}
