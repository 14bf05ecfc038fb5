using Company.Web_App.Models;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddUrlFramework(options => options.BlankIsNull = true);
builder.Services.AddSingleton<EntryStore>();

var app = builder.Build();
app.UseErrorPages();
app.MapStaticAssets();
app.MapUrlFramework();
app.Run();
