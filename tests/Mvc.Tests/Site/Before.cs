using Microsoft.AspNetCore.Authorization;

namespace Mvc.Tests.Site.Before;

public class MoviesController : Controller
{
    public IActionResult Index(string? search, int page = 1)
    {
        ViewData["Title"] = "Movies";
        return View(new Listing($"{search ?? "all"} {page}"));
    }

    public IActionResult TopRated() => View("Index", new Listing("top"));

    public IActionResult Newest() => View("/Views/Movies/Index.cshtml", new Listing("new"));

    public IActionResult Row(int id) => PartialView("_Row", Movie.Stored(id));

    public IActionResult Create() => View("Edit");

    public async Task<IActionResult> EditAsync(int? id) => id is null ? NotFound() : View(await Task.FromResult(Movie.Stored(id.Value)));

    [HttpPost, ValidateAntiForgeryToken]
    public IActionResult Edit(Movie movie)
    {
        if (movie.Title == "Taken")
        {
            ModelState.AddModelError("", "There is such a movie.");
        }

        if (!ModelState.IsValid)
        {
            return View(movie);
        }

        TempData["Message"] = $"Saved {movie}";
        return RedirectToAction("Index");
    }

    public IActionResult Suggest() => View(new Pitch(Movie.Stored(1)));

    [HttpPost]
    public IActionResult Suggest([Bind("Title,Price")] Movie movie) => View(new Pitch(movie));

    [HttpPost, ActionName("Delete")]
    public IActionResult DeleteConfirmed(int id)
    {
        TempData["Message"] = $"Deleted {id}";
        return RedirectToAction("Index", "Notes");
    }

    public IActionResult Pass() => RedirectToAction("Index", new { search = TempData["Message"] });

    [HttpGet("best-of/{year:int}")]
    public IActionResult Best(int year) => View("Index", new Listing($"best of {year}"));

    [AllowAnonymous]
    public string Open() => "open";
}

public class HomeController : Controller
{
    public IActionResult Index(string? id) => View(model: id ?? "home");

    public IActionResult Fail() => throw new InvalidOperationException($"{TempData["Message"]}");

    public IActionResult Error() => View("Index", "to the error page");
}

[Route("api/[controller]")]
public class GenresController : Controller
{
    [HttpGet]
    public string List(int take) => $"take {take}";

    [HttpGet("{id}/[action]")]
    public string Films(int id) => $"films of {id}";
}
