using Microsoft.AspNetCore.Identity;

namespace Blog.Data;

public static class Seed
{
    private static readonly (int Category, string Title, string Body)[] s_articles =
    [
        (1, "Seven actions make a resource", "One attribute gives a controller its REST URLs. The comments below are a nested resource."),
        (1, "Links that cannot break", "Every link on this page is a method call. Rename an action, and the build shows each use."),
        (3, "Mail is a template too", "Comment as reader, and the notice to this article's author appears in the pickup folder."),
        (2, "Upload a cover", "A file's name and type are only what the sender claims, so the blog looks at its first bytes."),
        (3, "Two languages", "Switch to German at the foot of the page. Labels and validation messages follow."),
        (2, "Two editors, one article", "Edit this article in two tabs and save both. The second is warned, and keeps its text."),
        (2, "Fields that the compiler knows", "A form's controls come from its model, with their labels, limits and messages."),
    ];

    /// <summary>Runs the migrations. If <c>SeedPassword</c> is set, it also gives an empty blog two accounts and some articles.</summary>
    public static async Task PrepareDatabaseAsync(this WebApplication app)
    {
        await using var scope = app.Services.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<BlogDb>();
        await db.Database.MigrateAsync();
        if (app.Configuration["SeedPassword"] is not { Length: > 0 } password || await db.Users.AnyAsync())
        {
            return;
        }

        await using var transaction = await db.Database.BeginTransactionAsync();
        var members = scope.ServiceProvider.GetRequiredService<UserManager<Member>>();
        var roles = scope.ServiceProvider.GetRequiredService<RoleManager<IdentityRole>>();
        var admin = new Member { UserName = "admin", Email = "admin@example.com" };
        Check(await members.CreateAsync(admin, password));
        Check(await members.CreateAsync(new Member { UserName = "reader", Email = "reader@example.com" }, password));
        Check(await roles.CreateAsync(new IdentityRole(Access.Admin)));
        Check(await members.AddToRoleAsync(admin, Access.Admin));

        db.Articles.AddRange(s_articles.Select((article, i) => new Article
        {
            Title = article.Title,
            Body = article.Body,
            CategoryId = article.Category,
            Author = admin,
            Created = DateTime.UtcNow.AddDays(i - s_articles.Length),
        }));
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
    }

    private static void Check(IdentityResult result)
    {
        if (!result.Succeeded)
        {
            throw new InvalidOperationException($"The blog could not be seeded. {result}");
        }
    }
}
