namespace Mvc.Tests.Site.After.Admin;

[Area("Admin")]
public class ReportsController : MvcActionController
{
    public Reply Index() => Render();

    public Reply ByYear(int id) => Render(null, "Index");
}

[Area("Admin")]
public class HomeController : MvcActionController
{
    public Reply Index() => Render();
}
