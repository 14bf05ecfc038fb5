using System.Reflection;
using Asp.Versioning;
using Microsoft.AspNetCore.Routing;
using Microsoft.CodeAnalysis;

namespace Generator.Tests.Routing;

#pragma warning disable ASP0022, AV0015 // The platform's analyzer does not know versions, and both default readers are used.

/// <summary>Asp.Versioning, with Minimal APIs as the oracle.</summary>
public class ApiVersionTests
{
    private static readonly string[] s_queries = ["", "?api-version=1", "?api-version=2.0", "?api-version=3.0", "?api-version=9", "?api-version=x"];

    private static readonly Lazy<Task<BuiltProject>> s_versioned = new(() => Project("App", """
        [ApiVersion(1.0)]
        public class ItemController : ActionController
        {
            [HttpGet("/items/{id}")] public string Show(int id) => "one";
            [HttpGet("/link")] public string Link() => App.Routes.Item.Show(7);
        }
        [ApiVersion("2.0"), ApiVersion(3.0)]
        public class NewItemController : ActionController
        {
            [HttpGet("/items/{id}"), MapToApiVersion(2.0)] public string Two(int id) => "two";
            [HttpGet("/items/{id}"), MapToApiVersion(3.0)] public string Three(int id) => "three";
            [HttpGet("/tags")] public string Tags() => "any";
            [HttpGet("/tags"), MapToApiVersion(3.0)] public string NewTags() => "three";
        }
        public class HealthController : ActionController
        {
            [HttpGet("/health"), ApiVersionNeutral] public string Index() => "well";
            [HttpGet("/notes")] public string Notes() => "unnamed";
            [HttpGet("/notes"), ApiVersion(2.0)] public string NewNotes() => "two";
        }
        """).BuildCleanAsync());

    [Fact]
    public async Task Attributes_select_as_on_minimal_apis()
    {
        var built = await s_versioned.Value;
        await using var ours = await StartAsync(app => Map(built, app.NewVersionedApi()));
        await using var oracle = await StartAsync(app =>
        {
            var api = app.NewVersionedApi();
            api.MapGet("/items/{id:int}", [ApiVersion(1.0)] () => "one");
            api.MapGet("/items/{id:int}", [ApiVersion("2.0"), ApiVersion(3.0), MapToApiVersion(2.0)] () => "two");
            api.MapGet("/items/{id:int}", [ApiVersion("2.0"), ApiVersion(3.0), MapToApiVersion(3.0)] () => "three");
            api.MapGet("/health", [ApiVersionNeutral] () => "well");
            api.MapGet("/notes", () => "unnamed");
            api.MapGet("/notes", [ApiVersion(2.0)] () => "two");
        });

        await AssertAlikeAsync(oracle, ours, "/items/1", "/health", "/notes");
        Assert.Equal("three", await ours.TextAsync("/items/1?api-version=3"));
        Assert.Equal("two", await ours.TextAsync("/notes?api-version=2"));
    }

    [Fact]
    public async Task A_mapped_action_wins_over_one_that_has_the_version_from_its_class()
    {
        var built = await s_versioned.Value;
        await using var app = await StartAsync(web => Map(built, web.NewVersionedApi()));

        Assert.Equal(("any", "three"), (await app.TextAsync("/tags?api-version=2"), await app.TextAsync("/tags?api-version=3")));
    }

    [Fact]
    public async Task A_link_keeps_the_version_of_the_path()
    {
        var built = await s_versioned.Value;
        await using var app = await StartAsync(web => Map(built, web.NewVersionedApi().MapGroup("/v{version:apiVersion}")));

        Assert.Equal("/v1/items/7", await app.TextAsync("/v1/link"));
        Assert.Equal(("one", "two"), (await app.TextAsync("/v1/items/7"), await app.TextAsync("/v2/items/7")));
    }

    [Fact]
    public async Task A_route_of_a_class_can_hold_the_version()
    {
        var built = await Project("App", """
            [ApiVersion(1.0), Route("v{version:apiVersion}/parts")]
            public class PartController : ActionController { [HttpGet("{id}")] public string Show(int id) => App.Routes.NewPart.Show("2", id); }
            [ApiVersion(2.0), Route("v{version:apiVersion}/parts")]
            public class NewPartController : ActionController { [HttpGet("{id}")] public string Show(int id) => "two"; }
            """).BuildCleanAsync();
        await using var app = await StartAsync(web => Map(built, web.NewVersionedApi()));

        Assert.Equal("two", await app.TextAsync(await app.TextAsync("/v1/parts/7")));
    }

    [Fact]
    public async Task Routes_that_need_versioning_stop_an_app_that_lacks_it()
    {
        var built = await s_versioned.Value;

        var failure = await Assert.ThrowsAsync<InvalidOperationException>(() => built.ServeAsync());
        Assert.Contains("NewVersionedApi", failure.Message);
    }

    [Fact]
    public async Task Conventions_tell_two_mounts_apart_as_on_minimal_apis()
    {
        static Task<BuiltProject> BuildAsync(string name) => Project(name, $$"""
            public class ItemController : ActionController { [HttpGet("/items/{id}")] public string Show(int id) => "{{name}}"; }
            """).BuildCleanAsync();

        var (first, second) = (await BuildAsync("First"), await BuildAsync("Second"));
        await using var ours = await StartAsync(app =>
        {
            var api = app.NewVersionedApi();
            Map(first, api).HasDeprecatedApiVersion(1.0);
            Map(second, api.MapGroup("").HasApiVersion(2.0));
        });
        await using var oracle = await StartAsync(app =>
        {
            var api = app.NewVersionedApi();
            api.MapGet("/items/{id:int}", () => "First").HasDeprecatedApiVersion(1.0);
            api.MapGroup("").HasApiVersion(2.0).MapGet("/items/{id:int}", () => "Second");
        });

        await AssertAlikeAsync(oracle, ours, "/items/1");
        Assert.Equal("Second", await ours.TextAsync("/items/1?api-version=2"));
    }

    [Fact]
    public Task Routes_that_share_a_version_still_clash() => Project("App", """
        public class ItemController : ActionController
        {
            [HttpGet("/a"), ApiVersion(1.0), ApiVersion(2.0)] public string A1() => ""; // UF001
            [HttpGet("/a"), ApiVersion("1")] public string A2() => ""; // UF001
            [HttpGet("/b"), MapToApiVersion(1.5, "beta")] public string B1() => ""; // UF001
            [HttpGet("/b"), MapToApiVersion("1.5-Beta")] public string B2() => ""; // UF001
            [HttpGet("/c"), ApiVersionNeutral] public string C1() => ""; // UF001
            [HttpGet("/c"), ApiVersion(1.0)] public string C2() => ""; // UF001
            [HttpGet("/d"), ApiVersion(1.0, "beta")] public string D1() => "";
            [HttpGet("/d"), ApiVersion("1.0")] public string D2() => "";
            [HttpGet("/d"), ApiVersion("10")] public string D3() => "";
        }
        """).CheckAsync();

    private static TestProject Project(string name, string source) => new("using Asp.Versioning;\n" + source)
    {
        AssemblyName = name,
        References = [MetadataReference.CreateFromFile(typeof(ApiVersionAttribute).Assembly.Location)],
    };

    private static IEndpointConventionBuilder Map(BuiltProject built, IEndpointRouteBuilder endpoints) => (IEndpointConventionBuilder)built.Assembly
        .GetType("Microsoft.AspNetCore.Builder.GeneratedUrlFrameworkExtensions")!.GetMethod("MapUrlFramework")!
        .Invoke(null, BindingFlags.DoNotWrapExceptions, null, [endpoints], null)!;

    private static Task<TestApp> StartAsync(Action<WebApplication> map) =>
        TestApp.StartAsync(map, builder => builder.Services.AddApiVersioning(options => options.ReportApiVersions = true));

    private static async Task AssertAlikeAsync(TestApp oracle, TestApp ours, params string[] paths)
    {
        // The library reports all versions only once the endpoints have been built before, as ours are at startup.
        Assert.NotEmpty(oracle.App.Services.GetRequiredService<EndpointDataSource>().Endpoints);
        foreach (var url in paths.SelectMany(path => s_queries.Select(query => path + query)))
        {
            Assert.Equal(await DescribeAsync(oracle, url), await DescribeAsync(ours, url));
        }
    }

    private static async Task<string> DescribeAsync(TestApp app, string url)
    {
        using var response = await app.GetAsync(url);
        var reported = response.Headers.Where(header => header.Key.StartsWith("api-", StringComparison.Ordinal)).SelectMany(header => header.Value);
        return $"{url}: {(int)response.StatusCode} [{string.Join("; ", reported)}] {await response.Content.ReadAsStringAsync()}";
    }
}
