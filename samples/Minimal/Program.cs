using Minimal;

var builder = WebApplication.CreateSlimBuilder(args);
builder.Services.AddUrlFramework();
builder.Services.AddSingleton<Cart>();

var app = builder.Build();
app.MapUrlFramework();
app.Run();
