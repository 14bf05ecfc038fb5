using Blog;
using Blog.Mail;
using Microsoft.AspNetCore.Identity;

var builder = WebApplication.CreateBuilder(args);

builder.Services.AddLocalization();
builder.Services.AddUrlFramework(options =>
{
    options.BlankIsNull = true;
    options.MethodOverride = true;
    options.Guards.RedirectHtmx = true;
    options.Localizer = services => services.GetRequiredService<IStringLocalizer<Texts>>();
});

builder.Services.AddDbContext<BlogDb>(db => db.UseSqlite(builder.Configuration.GetConnectionString("Blog")));

// Length makes a password strong; rules about its characters do not.
builder.Services.Configure<IdentityOptions>(identity => identity.Password = new()
{
    RequiredLength = Registration.ShortestPassword,
    RequireDigit = false,
    RequireLowercase = false,
    RequireUppercase = false,
    RequireNonAlphanumeric = false,
});
builder.Services.AddAuthorization();
builder.Services.AddIdentity<Member, IdentityRole>().AddEntityFrameworkStores<BlogDb>();
builder.Services.ConfigureApplicationCookie(cookie =>
{
    cookie.LoginPath = Routes.Account.SignIn();
    cookie.ReturnUrlParameter = "next";
});

builder.Services.Configure<MailOptions>(builder.Configuration.GetSection("Mail"));
builder.Services.AddSingleton<Outbox>();
builder.Services.AddHostedService<Mailer>();

var app = builder.Build();
await app.PrepareDatabaseAsync();

app.UseRequestLocalization(Texts.Languages);
app.UseErrorPages();
app.UseAuthentication();
app.UseAuthorization();

app.MapStaticAssets();
app.MapUrlFramework();
app.Run();
