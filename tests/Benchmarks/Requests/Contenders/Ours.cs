using Microsoft.AspNetCore.Mvc;
using UrlFramework;

namespace Benchmarks.Requests;

public class CartController : ActionController
{
    [HttpGet, JsonAction]
    public Item Edit(int id) => new(id, "tea");

    [HttpGet, JsonAction]
    public Item Find([FromQuery] string text, [FromQuery] int page, [FromQuery] bool all) => new(all ? page : 0, text);

    [HttpGet]
    public string Show(int id, string name) => name;

    [HttpPost]
    public string Order(Order order) => order.Check();

    [HttpPost]
    public string Orders(List<Order> orders) => orders[99].Check();

    [HttpPost]
    public string Enter(Entry entry) => entry.Check();

    [HttpPost]
    public string Save(Signup signup) => signup.Check();
}

public class PageController : ActionController
{
    [HttpGet]
    public Item[] Index() => Item.Twelve;

    [HttpGet]
    public Item[] Rows() => Item.Twelve;
}

public class SignupController : ActionController
{
    [HttpGet]
    public Form<Signup> Index()
    {
        var form = new Form<Signup>(Signup.Sample);
        form.Errors.Add(nameof(Signup.Email), "That address is taken.");
        form.Errors.Add(nameof(Signup.Seats), "Only two are left.");
        return form;
    }
}
