using Blog.Mail;

namespace Blog.Controllers;

[Resource(Parent = typeof(ArticlesController)), LoginRequired]
public class CommentsController(BlogDb db, Outbox outbox) : ActionController
{
    [TemplateName("articles/show", Ajax = "articles/_comments")]
    public async Task<Reply<ArticlePage>> Create(int articleId, Form<Comment> form)
    {
        if (await db.ArticlePageAsync(articleId, form) is not { } page)
        {
            return NotFound();
        }

        if (!form.IsValid)
        {
            return (page, 422);
        }

        var comment = form.Value;
        comment.ArticleId = articleId;
        comment.AuthorId = User.MemberId;
        db.Comments.Add(comment);
        await db.SaveChangesAsync();
        if (comment.AuthorId != page.Article.AuthorId)
        {
            await outbox.AddAsync(new CommentNotice(page.Article, User.Identity?.Name, comment.Body));
        }

        return BackToComments(articleId);
    }

    public async Task<Reply> Destroy(int articleId, int id)
    {
        if (await db.Comments.SingleOrDefaultAsync(comment => comment.Id == id && comment.ArticleId == articleId) is not { } found)
        {
            return NotFound();
        }

        if (!User.CanChange(found))
        {
            return Status(403);
        }

        await db.Comments.Where(comment => comment.Id == id).ExecuteDeleteAsync();
        return BackToComments(articleId);
    }

    // htmx follows this too, and gets only the comments.
    private Reply BackToComments(int articleId) => Redirect(Routes.Articles.Show(articleId) + "#comments");
}
