using System.Text;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace Blog.Controllers;

[Resource]
public class ArticlesController(BlogDb db, IStringLocalizer<Texts> texts) : ActionController
{
    private const int PageSize = 5;

    public async Task<ArticleList> Index(ArticleSearch search)
    {
        var found = search.Filter(db.ArticlesToShow);
        var pageCount = (await found.CountAsync() + PageSize - 1) / PageSize;
        var articles = await found.Skip((search.Page - 1) * PageSize).Take(PageSize).ToListAsync();
        return new(search, articles, pageCount, await CategoriesAsync());
    }

    [TemplateName(Ajax = "articles/_comments")]
    public Task<ArticlePage?> Show(int id) => db.ArticlePageAsync(id, new());

    public async Task<IResult> Download(int id) => await db.Articles.FindAsync(id) is { } article
        ? Results.File(Encoding.UTF8.GetBytes(article.Body), "text/plain; charset=utf-8", $"{article.Title}.txt")
        : NotFound();

    [LoginRequired]
    public Task<ArticleEditor> New() => EditorAsync(new());

    [LoginRequired]
    public async Task<Reply<ArticleEditor>> Create(Form<Article> form)
    {
        await CheckCategoryAsync(form);
        if (!form.IsValid)
        {
            return (await EditorAsync(form), 422);
        }

        var article = form.Value;
        article.AuthorId = User.MemberId;
        db.Articles.Add(article);
        await db.SaveChangesAsync();
        Flash.Append(texts["The article is published."]);
        return Redirect(Routes.Articles.Show(article.Id));
    }

    [LoginRequired]
    public async Task<Reply<ArticleEditor>> Edit(int id)
    {
        if (await db.Articles.FindAsync(id) is not { } article)
        {
            return NotFound();
        }

        return User.CanChange(article) ? await EditorAsync(new(article), id) : Status(403);
    }

    [LoginRequired]
    public async Task<Reply<ArticleEditor>> Update(int id, Form<Article> form)
    {
        if (await db.Articles.FindAsync(id) is not { } article)
        {
            return NotFound();
        }

        if (!User.CanChange(article))
        {
            return Status(403);
        }

        await CheckCategoryAsync(form);
        if (!form.IsValid)
        {
            return (await EditorAsync(form, id), 422);
        }

        var storedVersion = article.Version;
        form.ApplyTo(article);

        // The row is changed only if it still has the version that the author saw.
        db.Entry(article).Property(saved => saved.Version).OriginalValue = form.Value.Version;
        article.Version = form.Value.Version + 1;
        try
        {
            await db.SaveChangesAsync();
        }
        catch (DbUpdateConcurrencyException)
        {
            form.Fields.Version.Text = $"{storedVersion}";
            form.Errors.Add("", texts["Someone has changed this article since you opened it. Save again to replace their change."]);
            return (await EditorAsync(form, id), 409);
        }

        Flash.Append(texts["The article is saved."]);
        return Redirect(Routes.Articles.Show(id));
    }

    [LoginRequired]
    public async Task<Reply> Destroy(int id)
    {
        if (await db.Articles.FindAsync(id) is not { } article)
        {
            return NotFound();
        }

        if (!User.CanChange(article))
        {
            return Status(403);
        }

        await db.Articles.Where(stored => stored.Id == id).ExecuteDeleteAsync();
        Flash.Append(texts["The article is deleted."]);
        return Redirect(Routes.Articles.Index());
    }

    private async Task<ArticleEditor> EditorAsync(Form<Article> form, int id = 0) => new(form, await CategoriesAsync(), id);

    private Task<List<SelectListItem>> CategoriesAsync() => db.Categories
        .OrderBy(category => category.Name)
        .Select(category => new SelectListItem(category.Name, $"{category.Id}"))
        .ToListAsync();

    // A request can name any category, whatever the list offered.
    private async Task CheckCategoryAsync(Form<Article> form)
    {
        if (form.IsValid && await db.Categories.FindAsync(form.Value.CategoryId) is null)
        {
            form.Errors.Add(nameof(Article.CategoryId), texts["Choose a category from the list."]);
        }
    }
}
