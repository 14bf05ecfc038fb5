namespace Mvc.Tests.Site.Before.Admin;

[Area("Admin")]
public class ReportsController : Controller
{
    public IActionResult Index() => View();

    public IActionResult ByYear(int id) => View("Index");
}

[Area("Admin")]
public class HomeController : Controller
{
    public IActionResult Index() => View();
}
