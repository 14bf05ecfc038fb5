using Liquid;
using UrlFramework;

var builder = WebApplication.CreateSlimBuilder(args);
builder.Services.AddUrlFramework(options => options.BlankIsNull = true);
builder.Services.AddSingleton<ITemplateEngine, LiquidEngine>();

var app = builder.Build();
app.MapUrlFramework();
app.Run();
