using Shop.Hosting;

[assembly: ExcludeRoutes(typeof(Shop.Journal.Routes))]

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddUrlFramework(options => options.BlankIsNull = true);
builder.Services.AddOpenApi();
builder.Services.AddStore();
builder.Services.AddSignIn();
builder.AddSharedKeys();

var app = builder.Build();
app.OpenStore();

app.UsePathBase(app.Configuration["Shop:PathBase"]);
app.UseErrorPages();
app.UseRouting();
app.UseRateLimiter();
app.UseAuthentication();
app.UseAuthorization();

app.MapStaticAssets();
app.MapUrlFramework();
app.MapGroup("/journal").MapUrlFramework<Shop.Journal.Routes>();
app.MapOpenApi();
app.MapRouteExplorer();
app.Run();
