using FastEndpoints;

namespace Benchmarks.Requests;

/// <summary>Each contender's app, with the same routes and a source-generated serializer.</summary>
internal static class Contenders
{
    public const string Ours = "UrlFramework";
    public const string Rdg = "RDG";
    public const string Validating = "RDG with AddValidation";
    public const string ByHand = "ReadFormAsync, parsed by hand";
    public const string Slices = "RazorSlices, URLs by hand";
    public const string Blazor = "Blazor, static rendering";
    public const string Interpolation = "String interpolation";
    public const string Mvc = "MVC";
    public const string Fast = "FastEndpoints";

    public static MemoryConnection Start(string name) => name switch
    {
        Ours => MemoryServer.Start(builder => builder.Services.AddUrlFramework(), app => app.MapUrlFramework()),
        Validating => MemoryServer.Start(builder => AddJson(builder).AddValidation(), MinimalApis.Map),
        Blazor => MemoryServer.Start(builder => AddJson(builder).AddRazorComponents(), MinimalApis.Map),
        Mvc => MemoryServer.Start(AddMvc, app => app.MapControllers()),
        Fast => MemoryServer.Start(
            builder => builder.Services.AddFastEndpoints(options => options.Assemblies = [typeof(Contenders).Assembly]),
            app => app.UseFastEndpoints(config => config.Serializer.Options.TypeInfoResolverChain.Insert(0, ItemJson.Default))),
        _ => MemoryServer.Start(builder => AddJson(builder), MinimalApis.Map),
    };

    private static IServiceCollection AddJson(WebApplicationBuilder builder) =>
        builder.Services.ConfigureHttpJsonOptions(options => options.SerializerOptions.TypeInfoResolverChain.Insert(0, ItemJson.Default));

    // MVC's attributes for client-side validation have no counterpart in our markup, so they are left out.
    private static void AddMvc(WebApplicationBuilder builder) => builder.Services
        .Configure<RouteOptions>(options => options.AppendTrailingSlash = true)
        .AddControllersWithViews()
        .AddViewOptions(options => options.HtmlHelperOptions.ClientValidationEnabled = false)
        .AddJsonOptions(options => options.JsonSerializerOptions.TypeInfoResolverChain.Insert(0, ItemJson.Default));
}
