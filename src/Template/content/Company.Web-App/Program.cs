using Company.Web_App.Models;
#if (Ef)
using Microsoft.EntityFrameworkCore;
#endif

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddUrlFramework(options =>
{
    options.BlankIsNull = true;
    options.MethodOverride = true;
});
builder.Services.AddSingleton<EntryStore>();
#if (Ef)
builder.Services.AddDbContext<AppDb>(options => options.UseSqlite(builder.Configuration.GetConnectionString("AppDb")));
#endif

var app = builder.Build();
#if (Ef)

// This makes the tables only in a database that has none. After you change an entity, delete app.db, or use migrations instead.
using (var scope = app.Services.CreateScope())
{
    scope.ServiceProvider.GetRequiredService<AppDb>().Database.EnsureCreated();
}

#endif
app.UseErrorPages();
app.MapStaticAssets();
app.MapUrlFramework();
app.Run();
