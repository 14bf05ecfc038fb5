using Microsoft.AspNetCore.Mvc;
using UrlFramework;

namespace Blog;

public class PostController : ActionController
{
    public string Index(string? slug = null) => $"slug {slug}";

    public string Show(int id) => $"post {id}";

    public void Page()
    {
    }

    /// <summary>Answers with the link to a slug, or with why there is none.</summary>
    public async Task<string> Link([FromQuery] string slug)
    {
        await Task.Yield();
        try
        {
            return Routes.Post.Index(slug);
        }
        catch (ArgumentException exception)
        {
            return exception.Message;
        }
    }

    public string Mail()
    {
        using var scope = LinkScope.Begin(HttpContext.RequestServices, new Uri("https://blog.example/"));
        return Routes.Post.Show(1);
    }
}
