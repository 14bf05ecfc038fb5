using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using Microsoft.OpenApi;

namespace Platform.Tests;

[JsonAction]
public class CellarController : ActionController
{
    [HttpGet]
    public int Open() => 0;

    [HttpGet, LoginRequired]
    public int Guarded() => 0;

    [HttpGet, AllowAnonymous]
    public int Lifted() => 0;

    [HttpGet, Authorize]
    public int Authorized() => 0;

    [HttpGet, Authorize(AuthenticationSchemes = "Tokens,Back office", Roles = "staff")]
    public int Either() => 0;

    [HttpGet, Authorize("not registered")]
    public int Misspelt() => 0;
}

public class OpenApiSecurityTests
{
    private static readonly OpenApiSecurityScheme s_key = new() { Type = SecuritySchemeType.ApiKey, In = ParameterLocation.Header, Name = "X-Key" };

    [Fact]
    public async Task An_action_that_needs_a_user_names_the_schemes_that_sign_one_in()
    {
        var document = await DocumentAsync(AddSchemes);

        Assert.Equal(["", "Tokens", "Tokens", "Tokens Back_office", "Tokens"], Security(document, "open", "guarded", "authorized", "either", "misspelt"));
        Assert.Equal(
            """{"Tokens":{"type":"http","scheme":"bearer"},"Back_office":{"type":"apiKey","name":"staff","in":"cookie"}}""",
            document["components"]!["securitySchemes"]!.ToJsonString());
        Assert.Equal(["200", "401"], Statuses(document, "authorized"));
        Assert.Equal(["200", "401", "403"], Statuses(document, "either"));
    }

    [Fact]
    public async Task A_guard_on_the_mount_counts_unless_it_is_lifted() =>
        Assert.Equal(["Tokens", ""], Security(await DocumentAsync(AddSchemes, new LoginRequiredAttribute()), "open", "lifted"));

    [Fact]
    public async Task The_fallback_policy_counts_too()
    {
        var document = await DocumentAsync(services =>
        {
            AddSchemes(services);
            services.AddAuthorizationBuilder().SetFallbackPolicy(new AuthorizationPolicyBuilder("Back office").RequireAuthenticatedUser().Build());
        });

        Assert.Equal(["Back_office", ""], Security(document, "open", "lifted"));
    }

    [Fact]
    public async Task The_api_of_identity_takes_a_token_or_its_cookie() => Assert.Equal(
        ["Identity.Bearer Identity.Application"],
        Security(await DocumentAsync(services => services.AddIdentityApiEndpoints<IdentityUser>()), "guarded"));

    [Fact]
    public async Task A_scheme_that_the_app_declares_is_kept()
    {
        var document = await DocumentAsync(services => AddSchemes(Declare(services, "Other", "Tokens")));

        Assert.Equal(["Tokens"], Security(document, "guarded"));
        Assert.Equal("X-Key", (string?)document["components"]!["securitySchemes"]!["Tokens"]!["name"]);
    }

    [Fact]
    public async Task The_only_declared_scheme_stands_for_a_sign_in_that_is_unknown() =>
        Assert.Equal(["Key"], Security(await DocumentAsync(services => Declare(services, "Key")), "guarded"));

    [Fact]
    public async Task Security_that_the_app_has_set_is_left_alone()
    {
        var document = await DocumentAsync(services => AddSchemes(services.AddOpenApi(options => options.AddDocumentTransformer((own, _, _) =>
        {
            own.AddComponent("Key", s_key);
            own.Paths["/cellar/guarded"].Operations![HttpMethod.Get].Security = [new() { [new("Key", own)] = [] }];
            return Task.CompletedTask;
        }))));

        Assert.Equal(["Key", "Tokens"], Security(document, "guarded", "authorized"));
    }

    [Fact]
    public async Task A_sign_in_that_cannot_be_described_is_logged()
    {
        var log = new WarningLog();

        var document = await DocumentAsync(services => services.AddSingleton<ILoggerProvider>(log));

        Assert.Equal([""], Security(document, "guarded"));
        Assert.Contains(log.Lines, line => line.Contains("CellarController.Guarded needs a signed-in user", StringComparison.Ordinal));
    }

    private static void AddSchemes(IServiceCollection services) => services.AddAuthorization()
        .AddAuthentication("Tokens").AddBearerToken("Tokens").AddCookie("Back office", cookie => cookie.Cookie.Name = "staff");

    private static IServiceCollection Declare(IServiceCollection services, params string[] names) =>
        services.AddOpenApi(options => options.AddDocumentTransformer((document, _, _) =>
        {
            document.Components!.SecuritySchemes = names.ToDictionary(name => name, IOpenApiSecurityScheme (_) => s_key);
            return Task.CompletedTask;
        }));

    private static async Task<JsonNode> DocumentAsync(Action<IServiceCollection> add, params object[] metadata)
    {
        await using var app = await TestApp.StartAsync(
            web =>
            {
                web.MapUrlFramework().WithMetadata(metadata);
                web.MapOpenApi().AllowAnonymous();
            },
            builder => add(builder.Services.AddOpenApi()));
        return JsonNode.Parse(await app.TextAsync("/openapi/v1.json"))!;
    }

    private static IEnumerable<string> Security(JsonNode document, params string[] actions) => actions.Select(action =>
        string.Join(' ', Operation(document, action)["security"]?.AsArray().Select(way => way!.AsObject().Single().Key) ?? []));

    private static IEnumerable<string> Statuses(JsonNode document, string action) =>
        Operation(document, action)["responses"]!.AsObject().Select(response => response.Key);

    private static JsonNode Operation(JsonNode document, string action) => document["paths"]![$"/cellar/{action}"]!["get"]!;
}
