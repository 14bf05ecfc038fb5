namespace Mvc.Tests.Site;

/// <summary>Has the URLs of a resource, and still has its view.</summary>
[Resource]
public class ShelvesController : MvcActionController
{
    public void Show(int id) => ViewData["Title"] = $"Shelf {id}";

    public string Update(int id) => $"updated {id}";
}
