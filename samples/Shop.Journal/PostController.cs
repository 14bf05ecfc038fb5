using Microsoft.AspNetCore.Mvc;
using UrlFramework;

namespace Shop.Journal;

/// <summary>The library does not know where it is mounted. Its links get the prefix that the app chose.</summary>
[Route("")]
public class PostController : ActionController
{
    [HttpGet]
    public IReadOnlyList<Post> Index() => Post.All;

    [HttpGet("{slug:slug}/")]
    public Post? Show(string slug) => Post.All.FirstOrDefault(post => post.Slug == slug);
}
