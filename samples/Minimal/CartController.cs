using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
using UrlFramework;

namespace Minimal;

public class CartController(Cart cart) : ActionController
{
    [Route("/")]
    public Reply Home() => Redirect(Routes.Cart.Index());

    public Cart Index() => cart;

    [HttpGet]
    public Line? Edit(int id) => cart.Find(id);

    [HttpPost]
    public Reply Edit(int id, [FromForm, Range(1, 99)] int quantity)
    {
        if (cart.Find(id) is not { } line)
        {
            return NotFound();
        }

        cart.Save(line with { Quantity = quantity });
        Flash.Append("Saved.");
        return Redirect(Routes.Cart.Index());
    }

    [HttpPost]
    public Reply Remove(int id)
    {
        cart.Remove(id);
        Flash.Append("Removed.");
        return Redirect(Routes.Cart.Index());
    }
}
