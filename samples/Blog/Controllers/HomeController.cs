namespace Blog.Controllers;

public class HomeController(BlogDb db) : ActionController
{
    [HttpGet("/")]
    public Task<List<Article>> Index() => db.LatestAsync(3);
}
