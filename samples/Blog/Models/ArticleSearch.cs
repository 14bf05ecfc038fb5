using System.ComponentModel.DataAnnotations;

namespace Blog.Models;

public enum ArticleOrder
{
    Newest,
    Oldest,
    Title,
}

/// <summary>The query string of the list of articles.</summary>
public record ArticleSearch(
    [Display(Name = "Search"), StringLength(100)] string? Text = null,
    int? Category = null,
    ArticleOrder Order = ArticleOrder.Newest,
    [Range(1, 100_000)] int Page = 1)
{
    public IQueryable<Article> Filter(IQueryable<Article> articles)
    {
        if (!string.IsNullOrWhiteSpace(Text))
        {
            // In LIKE, % and _ are wildcards unless they are escaped.
            var pattern = $"%{Text.Trim().Replace("!", "!!").Replace("%", "!%").Replace("_", "!_")}%";
            articles = articles.Where(article => EF.Functions.Like(article.Title + " " + article.Body, pattern, "!"));
        }

        if (Category is not null)
        {
            articles = articles.Where(article => article.CategoryId == Category);
        }

        var sorted = Order switch
        {
            ArticleOrder.Oldest => articles.OrderBy(article => article.Created),
            ArticleOrder.Title => articles.OrderBy(article => EF.Functions.Collate(article.Title, "NOCASE")),
            _ => articles.OrderByDescending(article => article.Created),
        };

        // Without a tie-break, an article could be on two pages, or on none.
        return sorted.ThenBy(article => article.Id);
    }
}
