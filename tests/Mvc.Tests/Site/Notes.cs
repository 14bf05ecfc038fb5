namespace Mvc.Tests.Site;

/// <summary>Stays on MVC in both apps.</summary>
public class NotesController : Controller
{
    public IActionResult Index() => View();

    public IActionResult Leave(string to)
    {
        TempData["Message"] = "From MVC";
        return RedirectToAction(to, "Movies");
    }

    [HttpPost, ValidateAntiForgeryToken]
    public string Clear(int id) => $"cleared {id}";
}
