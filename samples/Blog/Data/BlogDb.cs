using Microsoft.AspNetCore.Identity.EntityFrameworkCore;

namespace Blog.Data;

public class BlogDb(DbContextOptions<BlogDb> options) : IdentityDbContext<Member>(options)
{
    public DbSet<Article> Articles => Set<Article>();

    public DbSet<Category> Categories => Set<Category>();

    public DbSet<Comment> Comments => Set<Comment>();

    public DbSet<Cover> Covers => Set<Cover>();

    protected override void OnModelCreating(ModelBuilder builder)
    {
        base.OnModelCreating(builder);
        builder.Entity<Cover>().HasOne<Article>().WithOne().HasForeignKey<Cover>(cover => cover.ArticleId);
        builder.Entity<Category>().HasData(
            new Category { Id = 1, Name = "Routing" },
            new Category { Id = 2, Name = "Forms" },
            new Category { Id = 3, Name = "Templates" });
    }
}
