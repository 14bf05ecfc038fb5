namespace Blog.Data;

/// <summary>What more than one controller asks of the database.</summary>
public static class Queries
{
    extension(BlogDb db)
    {
        public IQueryable<Article> ArticlesToShow =>
            db.Articles.AsNoTracking().Include(article => article.Author).Include(article => article.Category);

        public Task<List<Article>> LatestAsync(int count) =>
            db.ArticlesToShow.OrderByDescending(article => article.Created).Take(count).ToListAsync();

        public async Task<ArticlePage?> ArticlePageAsync(int id, Form<Comment> newComment)
        {
            var article = await db.ArticlesToShow
                .Include(article => article.Comments.OrderBy(comment => comment.Id)).ThenInclude(comment => comment.Author)
                .SingleOrDefaultAsync(article => article.Id == id);
            return article is null ? null : new(article, await db.Covers.AnyAsync(cover => cover.ArticleId == id), newComment);
        }
    }
}
