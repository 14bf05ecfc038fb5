namespace Blog.Controllers;

public class FeedController(BlogDb db) : ActionController
{
    [HttpGet("/feed.xml")]
    public Task<List<Article>> Index() => db.LatestAsync(20);
}
