using System.Collections.Immutable;
using System.ComponentModel.DataAnnotations;

namespace Routing.Tests.Controllers;

public sealed record Filter(string? Text = null, int Page = 1, Colour[]? Colours = null);

public class WikiController : ActionController
{
    public string Index(string? title = null) => $"page {title}";

    public string Recent() => "recent";

    [HttpPost]
    public string Purge() => "purged";

    public string Revision(int id) => $"revision {id}";

    public string Compare(int? from = null, int? to = null) => $"{from} {to}";

    public string Tags(params string[] tags) => string.Join('|', tags);

    [Route("raw/{**path}")]
    public string Raw(string path) => $"raw {path}";

    [HttpGet("search")]
    public string Search([FromQuery(Name = "q")] string text, [FromHeader] string? accept, int page = 1, bool exact = false, int[]? years = null, CancellationToken cancellation = default) =>
        $"{text} {page} {exact} {string.Join('|', years ?? [])}";

    [HttpGet]
    public string Browse(Filter filter) => $"{filter.Text} {filter.Page} {string.Join('|', filter.Colours ?? [])}";

    public string Pick(ImmutableArray<int> ids = default) => ids.IsDefaultOrEmpty ? "none" : string.Join('|', ids);

    public string Rate([Range(1, 5)] int stars) => $"{stars} stars";

    public string Invite([FromQuery, EmailAddress] string? address = null) => $"to {address}";

    [RouteName("history")]
    public string Log(DateOnly day) => $"{day:O}";

    /// <summary>Answers with the link of one case of <see cref="NamedLinkTests"/>, or with why there is none.</summary>
    [Route("/named/{which}")]
    public string Named(string which)
    {
        try
        {
            return NamedLinkTests.Cases[which].Link(UrlFor, GoAction, AbsoluteUrl);
        }
        catch (ArgumentException exception)
        {
            return $"refused {exception.ParamName}";
        }
    }
}

/// <summary>Routes of equal precedence, which only their methods or hosts tell apart.</summary>
public class TieController : ActionController
{
    [Route("method/{word:minlength(1)}")]
    public string Any(string word) => $"any {word}";

    [HttpGet("method/{number}")]
    public string Number(int number) => $"number {number}";

    [HttpGet]
    public string Edit(int id) => $"form {id}";

    public string Edit(long id) => $"saved {id}";

    [Route("host/{word}"), Host("a.example")]
    public string OnHost(string word) => $"host {word}";

    [Route("host/new"), Host("a.example")]
    public string NewOnHost() => "new";

    [Route("host/{word}")]
    public string Anywhere(string word) => $"anywhere {word}";
}

/// <summary>Reaches into the URLs that the library has when it is mounted at <c>/news</c>.</summary>
[Route("news")]
public class NewsController : ActionController
{
    [Route("post/today")]
    public string Today() => "today";

    public string Teaser() => Blog.Routes.Post.Show(1);
}

/// <summary>Repeats a route that the library has when it is mounted at <c>/old</c>.</summary>
[Route("old/post")]
public class OldController : ActionController
{
    public string Show(int number) => $"old {number}";
}
