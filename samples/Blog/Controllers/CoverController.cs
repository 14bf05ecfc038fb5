namespace Blog.Controllers;

[Route("articles/{articleId}/cover/")]
public class CoverController(BlogDb db, IStringLocalizer<Texts> texts) : ActionController
{
    [HttpGet]
    public async Task<IResult> Index(int articleId)
    {
        // The browser must not guess another type for what a user sent.
        Response.Headers.XContentTypeOptions = "nosniff";
        return await db.Covers.FindAsync(articleId) is { } cover ? Results.File(cover.Content, cover.ContentType) : NotFound();
    }

    [HttpGet, LoginRequired]
    public async Task<Reply<CoverEditor>> Edit(int articleId)
    {
        if (await db.Articles.FindAsync(articleId) is not { } article)
        {
            return NotFound();
        }

        return User.CanChange(article) ? new CoverEditor(article, new()) : Status(403);
    }

    // A file that is somewhat too large gets a message in the form. Past this limit, the server stops reading.
    [HttpPost, LoginRequired, RequestSizeLimit(10 * CoverUpload.MaxBytes)]
    public async Task<Reply<CoverEditor>> Edit(int articleId, Form<CoverUpload> form)
    {
        if (await db.Articles.FindAsync(articleId) is not { } article)
        {
            return NotFound();
        }

        if (!User.CanChange(article))
        {
            return Status(403);
        }

        if (form.IsValid && !await TrySaveAsync(articleId, form.Value.Picture))
        {
            form.Errors.Add(nameof(CoverUpload.Picture), texts["Choose a PNG or JPEG picture of at most 1 MB."]);
        }

        if (!form.IsValid)
        {
            return (new CoverEditor(article, form), 422);
        }

        Flash.Append(texts["The cover is saved."]);
        return Redirect(Routes.Articles.Show(articleId));
    }

    // The file's name and type are only what the sender claims, so neither is used.
    private async Task<bool> TrySaveAsync(int articleId, IFormFile file)
    {
        if (file.Length > CoverUpload.MaxBytes)
        {
            return false;
        }

        var content = new byte[file.Length];
        await using var stream = file.OpenReadStream();
        await stream.ReadExactlyAsync(content);
        if (Cover.TypeOf(content) is not { } type)
        {
            return false;
        }

        var cover = await db.Covers.FindAsync(articleId) ?? db.Covers.Add(new Cover { ArticleId = articleId }).Entity;
        cover.ContentType = type;
        cover.Content = content;
        await db.SaveChangesAsync();
        return true;
    }
}
