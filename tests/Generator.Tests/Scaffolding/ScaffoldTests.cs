using Microsoft.CodeAnalysis;
using Microsoft.EntityFrameworkCore;
using UrlFramework.Generators.Scaffolding;

namespace Generator.Tests.Scaffolding;

/// <summary>Razor does not run here. The package's tests build the templates too, and use the pages.</summary>
public class ScaffoldTests
{
    private static readonly TestProject s_fleet = new(ReadFleet())
    {
        References = [.. new[] { typeof(DbContext), typeof(KeylessAttribute) }.Select(type => MetadataReference.CreateFromFile(type.Assembly.Location))],
    };

    [Fact]
    public Task Each_entitys_controller_builds_with_no_warning() =>
        BuildAsync(s_fleet, "Person", "Country", "Aircraft", "Event", "User", "Reply", "Library.Fleet.Task");

    [Fact]
    public async Task A_project_with_no_nullable_annotations_gets_no_warning_either()
    {
        const string Source = """
            using Microsoft.EntityFrameworkCore;
            public class Line { public string Id { get; set; } public string Text { get; set; } public byte[] Stamp { get; set; } }
            public class Lines : DbContext
            {
                protected override void OnModelCreating(ModelBuilder model) => model.Entity<Line>().Property(line => line.Stamp).IsRowVersion();
            }
            """;

        await BuildAsync(s_fleet with { Sources = [Source], Nullable = NullableContextOptions.Disable }, "Line");
    }

    [Fact]
    public void Entities_keys_and_foreign_keys_are_those_that_EF_Core_finds()
    {
        using var context = new Library.Fleet.FleetDb(new DbContextOptionsBuilder<Library.Fleet.FleetDb>().UseSqlite().Options);
        var expected = context.Model.GetEntityTypes().Where(type => !type.IsOwned() && !type.IsPropertyBag).Select(type => Describe(
            type.ClrType.Name,
            type.FindPrimaryKey()?.Properties.Select(key => key.Name) ?? [],
            type.GetForeignKeys().Select(key => $"{key.DependentToPrincipal!.Name} by {key.Properties.Single().Name}")));

        var (database, _) = Databases.Find(s_fleet.Compile(), "Person", context: null);

        var found = database.Entities.Select(type => Describe(
            type.Name,
            database.KeyOf(type),
            Database.PropertiesOf(type).Where(property => database.IsEntity(property.Type))
                .Select(navigation => $"{navigation.Name} by {database.ForeignKeyOf(type, navigation)?.Name}")));
        Assert.Equal(expected.Order(), found.Order());
    }

    [Theory]
    [InlineData("Person", "Editable = \"Name,Email,Home,Work,ManagerId\";")]
    [InlineData("Person", "say:Left out PasswordHash: its name says that it is a secret.")]
    [InlineData("Person", "say:Left out Created: it has no public setter.")]
    [InlineData("Person", "say:Left out Ratings: it is a collection.")]
    [InlineData("Person", "say:Run the app and open /people/.")]
    [InlineData("Person", "say:The actions have no guard yet")]
    [InlineData("Person", "say:Saving and deleting need options.MethodOverride")]
    [InlineData("Country", "say:Left out Cached: it is not stored.")]
    [InlineData("Aircraft", "SetOnce = \"Built\";")]
    public void It_binds_what_it_shows_and_names_the_rest(string model, string line) =>
        Assert.Contains(line, Run(s_fleet, model), StringComparison.Ordinal);

    [Theory]
    [InlineData("Plane", "", "The model Plane is unknown: no class has that name. The entities are: Person, Aircraft,")]
    [InlineData("Stray", "", "Stray is in no DbContext. Add 'public DbSet<Stray> Strays => Set<Stray>();' to FleetDb.")]
    [InlineData("Total", "", "Total has no key.")]
    [InlineData("Slot", "", "Slot has a composite key (Day, Gate)")]
    [InlineData("Person", "class PeopleController;", "PeopleController exists already.")]
    [InlineData("Person", "class Other : DbContext { public DbSet<Library.Fleet.Person>? All { get; set; } }", "Add -p:Context=")]
    [InlineData("Tag", "record Tag(int Id, string Name); class Other : DbContext { public DbSet<Tag>? Tags { get; set; } }", "no member that")]
    public void What_cannot_be_scaffolded_says_why_and_writes_nothing(string model, string more, string message)
    {
        var script = Run(s_fleet with { Sources = [.. s_fleet.Sources, "using Microsoft.EntityFrameworkCore;" + more] }, model);

        Assert.Contains(message, Assert.Single(script.TrimEnd().Split('\n')), StringComparison.Ordinal);
        Assert.StartsWith("// error:", script, StringComparison.Ordinal);
    }

    [Fact]
    public void A_foreign_key_needs_no_navigation_and_a_class_may_limit_what_binds()
    {
        const string Source = """
            using Microsoft.EntityFrameworkCore;
            class Team { public int Id { get; set; } }
            [Bind("HostId")] class Game { public int Id { get; set; } public int HostId { get; set; } public int Score { get; set; } }
            class League : DbContext
            {
                public DbSet<Team>? Teams { get; set; }
                protected override void OnModelCreating(ModelBuilder model) =>
                    model.Entity<Game>().HasOne<Team>().WithMany().HasForeignKey(game => game.HostId);
            }
            """;

        var script = Run(s_fleet with { Sources = [Source] }, "Game");

        Assert.Contains("db.Teams.AnyAsync(stored => stored.Id == game.HostId)", script, StringComparison.Ordinal);
        Assert.Contains("f.HostId.WithLabel(\"Host\")", script, StringComparison.Ordinal);
        Assert.Contains("Left out Score: it does not bind.", script, StringComparison.Ordinal);
    }

    [Fact]
    public void A_template_under_another_spelling_counts_as_existing() => Assert.StartsWith(
        "// error:Templates/people/show.cshtml exists already.",
        Run(s_fleet with { Files = new() { ["Templates/People/Show.cshtml"] = "" } }, "Person"),
        StringComparison.Ordinal);

    [Fact]
    public void The_users_own_field_partial_is_kept()
    {
        var script = Run(s_fleet with { Files = new() { ["Templates/shared/_field.cshtml"] = "@model FormField" } }, "Person");

        Assert.DoesNotContain("Templates/shared/_field.cshtml", FilesOf(script).Keys);
        Assert.Contains("must write a foreign key's options", script, StringComparison.Ordinal);
    }

    [Fact]
    public void A_build_that_does_not_ask_gets_nothing() => Assert.Equal("", Run(s_fleet, ""));

    private static string ReadFleet()
    {
        using var reader = new StreamReader(typeof(ScaffoldTests).Assembly.GetManifestResourceStream("Fleet.cs")!);
        return reader.ReadToEnd();
    }

    private static async Task BuildAsync(TestProject project, params string[] models)
    {
        var files = models.SelectMany(model => FilesOf(Run(project, model))).ToLookup(IsCode);
        var pages = files[false].Select(file => file.Key["Templates/".Length..^".cshtml".Length]).Where(name => !name.Contains('_'));
        project = project with { Sources = [.. project.Sources, .. files[true].Select(file => file.Value)] };

        Assert.Equal(models.Length, files[true].Count());
        await RazorStandIn.With(project, [.. pages.Select(name => (name, ""))]).BuildCleanAsync();
    }

    private static bool IsCode(KeyValuePair<string, string> file) => file.Key.EndsWith(".cs", StringComparison.Ordinal);

    private static string Describe(string entity, IEnumerable<string> key, IEnumerable<string> references) =>
        $"{entity} ({string.Join(", ", key)}) {string.Join(", ", references.Order())}";

    private static string Run(TestProject project, string model)
    {
        project = project with { Properties = new() { ["_UrlFrameworkScaffoldModel"] = model } };
        var result = project.Driver().RunGenerators(project.Compile()).GetRunResult().Results[0];
        Assert.Null(result.Exception);
        return string.Concat(result.GeneratedSources.Where(source => source.HintName == ScaffoldScript.FileName).Select(source => source.SourceText));
    }

    private static Dictionary<string, string> FilesOf(string script) => script.Split("// file:").Skip(1)
        .Select(file => file.Split('\n'))
        .ToDictionary(lines => lines[0], lines => string.Join('\n', lines.Where(IsText).Select(line => line["// text:".Length..])));

    private static bool IsText(string line) => line.StartsWith("// text:", StringComparison.Ordinal);
}
