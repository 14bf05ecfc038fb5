using Microsoft.AspNetCore.Mvc.Rendering;

namespace Blog.Models;

public record ArticleList(ArticleSearch Search, List<Article> Articles, int PageCount, List<SelectListItem> Categories);

public record ArticlePage(Article Article, bool HasCover, Form<Comment> NewComment);

public record ArticleEditor(Form<Article> Form, List<SelectListItem> Categories, int Id);

public record CoverEditor(Article Article, Form<CoverUpload> Form);
