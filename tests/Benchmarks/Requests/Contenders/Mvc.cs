using Microsoft.AspNetCore.Mvc;

namespace Benchmarks.Requests;

public class MvcCartController : ControllerBase
{
    [HttpGet("/cart/edit/{id:int}", Name = "edit")]
    public Item Edit(int id) => new(id, "tea");

    [HttpPost("/cart/save")]
    public string Save(Signup signup) => ModelState.IsValid ? signup.Check() : "invalid";
}

public class MvcPageController : Controller
{
    [HttpGet("/page")]
    public IActionResult Index() => View(Item.Twelve);
}

public class MvcSignupController : Controller
{
    [HttpGet("/signup")]
    public IActionResult Index()
    {
        ModelState.AddModelError(nameof(Signup.Email), "That address is taken.");
        ModelState.AddModelError(nameof(Signup.Seats), "Only two are left.");
        return View(Signup.Sample);
    }
}
