using System.ComponentModel.DataAnnotations;

namespace Shop.Controllers;

public class CartController(CartCookie cookie, Products products) : ActionController
{
    [HttpGet]
    public Cart Index() => cookie.Cart;

    [HttpPost]
    public Reply Add(int id)
    {
        if (products.Find(id) is not { } product)
        {
            return NotFound();
        }

        if (TrySet(product, cookie.Cart.QuantityOf(product) + 1))
        {
            Flash.Append($"{product.Name} is in your cart.");
        }

        return IsAjax ? Render(template: "cart/_changed") : Redirect(Routes.Cart.Index());
    }

    // htmx follows the redirect with its own headers, and so gets the fragment cart/_index.
    [HttpPost]
    public Reply Update(int id, [FromForm, Range(0, Cart.MaxQuantity)] int quantity)
    {
        if (products.Find(id) is { } product)
        {
            TrySet(product, quantity);
        }

        return Redirect(Routes.Cart.Index());
    }

    private bool TrySet(Product product, int quantity)
    {
        var cart = cookie.Cart.With(product, quantity);
        if (quantity > cookie.Cart.QuantityOf(product) && quantity > Math.Min(product.Stock, Cart.MaxQuantity))
        {
            Flash.Error($"We cannot send you more of {product.Name}.");
            return false;
        }

        if (cart.Lines.Count > CartCookie.MaxLines)
        {
            Flash.Error($"A cart holds at most {CartCookie.MaxLines} different products.");
            return false;
        }

        cookie.Save(cart);
        return true;
    }
}
