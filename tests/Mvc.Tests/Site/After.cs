using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authorization;

namespace Mvc.Tests.Site.After;

public class MoviesController : MvcActionController
{
    public Listing Index(string? search, int page = 1)
    {
        ViewData["Title"] = "Movies";
        return new Listing($"{search ?? "all"} {page}");
    }

    public Reply TopRated() => Render(new Listing("top"), "Index");

    public Reply Newest() => Render(new Listing("new"), "movies/index");

    public Reply Row(int id) => Render(Movie.Stored(id), "_Row");

    public Reply Create() => Render(new Form<Movie>(), "Edit");

    public async Task<Movie?> EditAsync(int? id) => id is null ? null : await Task.FromResult(Movie.Stored(id.Value));

    [HttpPost, RequireAntiforgeryToken]
    public Reply<Form<Movie>> Edit(Form<Movie> movie)
    {
        if (movie.Value.Title == "Taken")
        {
            movie.Errors.Add("", "There is such a movie.");
        }

        if (!movie.IsValid)
        {
            return movie;
        }

        TempData["Message"] = $"Saved {movie.Value}";
        return Redirect(Routes.Movies.Index());
    }

    public Pitch Suggest() => new(Movie.Stored(1));

    [HttpPost]
    public Pitch Suggest([Bind("Title,Price")] Form<Movie> movie) => new(movie.Value);

    [HttpPost, ActionName("Delete")]
    public Reply DeleteConfirmed(int id)
    {
        TempData["Message"] = $"Deleted {id}";
        return Redirect(Url.Action("Index", "Notes")!);
    }

    public Reply Pass() => Redirect(Routes.Movies.Index(TempData["Message"] as string));

    [HttpGet("best-of/{year:int}")]
    public Reply Best(int year) => Render(new Listing($"best of {year}"), "Index");

    [AllowAnonymous]
    public string Open() => "open";
}

public class HomeController : MvcActionController
{
    public Reply Index(string? id) => Render(id ?? "home");

    public Reply Fail() => throw new InvalidOperationException($"{TempData["Message"]}");

    public Reply Error() => Render("to the error page", "Index");
}

[Route("api/[controller]")]
public class GenresController : MvcActionController
{
    [HttpGet]
    public string List(int take) => $"take {take}";

    [HttpGet("{id}/[action]")]
    public string Films(int id) => $"films of {id}";
}
