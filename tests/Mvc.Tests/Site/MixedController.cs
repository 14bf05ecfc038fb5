namespace Mvc.Tests.Site;

/// <summary>Is further on its way: it has our URLs, and one of its views has become a template.</summary>
[UrlConventions]
public class MixedController : MvcActionController
{
    public void OldPage(int id) => Flash.Append($"Flash {id}");

    public void NewPage()
    {
    }
}
