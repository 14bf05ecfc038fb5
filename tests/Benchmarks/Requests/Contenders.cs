using FastEndpoints;
using Microsoft.AspNetCore.Mvc;
using UrlFramework;
using HttpGet = Microsoft.AspNetCore.Mvc.HttpGetAttribute;
using HttpPost = Microsoft.AspNetCore.Mvc.HttpPostAttribute;

namespace Benchmarks.Requests;

public class CartController : ActionController
{
    [HttpGet, JsonAction] public Item Edit(int id) => new(id, "tea");

    [HttpPost] public string Save(Signup signup) => signup.Check();
}

public class PageController : ActionController
{
    [HttpGet] public Item[] Index() => Item.Twelve;
}

public class MvcCartController : ControllerBase
{
    [HttpGet("/cart/edit/{id:int}", Name = "edit")] public Item Edit(int id) => new(id, "tea");

    [HttpPost("/cart/save")] public string Save(Signup signup) => ModelState.IsValid ? signup.Check() : "invalid";
}

public class MvcPageController : Controller
{
    [HttpGet("/page")] public IActionResult Index() => View(Item.Twelve);
}

public record ById(int Id);

public class EditEndpoint : Endpoint<ById, Item>
{
    public override void Configure()
    {
        Get("/cart/edit/{id:int}");
        AllowAnonymous();
    }

    public override Task HandleAsync(ById req, CancellationToken ct) => Send.OkAsync(new Item(req.Id, "tea"), ct);
}

/// <summary>Each contender's app, with the same routes and a source-generated serializer.</summary>
internal static class Contenders
{
    public static MemoryConnection Start(string name) => name switch
    {
        "UrlFramework" => MemoryServer.Start(builder => builder.Services.AddUrlFramework(), app => app.MapUrlFramework()),
        "RDG" => MemoryServer.Start(AddJson, app => app.MapGet("/cart/edit/{id:int}", (int id) => new Item(id, "tea"))),
        "MVC" => MemoryServer.Start(
            builder => builder.Services.Configure<RouteOptions>(options => options.AppendTrailingSlash = true)
                .AddControllersWithViews().AddJsonOptions(options => options.JsonSerializerOptions.TypeInfoResolverChain.Insert(0, ItemJson.Default)),
            app => app.MapControllers()),
        "FastEndpoints" => MemoryServer.Start(
            builder => builder.Services.AddFastEndpoints(options => options.Assemblies = [typeof(Contenders).Assembly]),
            app => app.UseFastEndpoints(config => config.Serializer.Options.TypeInfoResolverChain.Insert(0, ItemJson.Default))),
        _ => MemoryServer.Start(AddJson, app => app.MapGet("/cart/edit/{id:int}", context => context.Response.WriteAsJsonAsync(new Item(5, "tea"), ItemJson.Default.Item))),
    };

    private static void AddJson(WebApplicationBuilder builder) =>
        builder.Services.ConfigureHttpJsonOptions(options => options.SerializerOptions.TypeInfoResolverChain.Insert(0, ItemJson.Default));
}
