namespace Shop.Controllers;

[LoginRequired, AllowMethods("GET")]
public class OrderController(Orders orders, CartCookie cookie) : ActionController
{
    private string Customer => User.Identity!.Name!;

    public List<Order> Index() => orders.Latest(Customer);

    public Order? Show(int id) => orders.Find(Customer, id);

    public Reply<Form<Address>> Checkout() => cookie.Cart.Count == 0 ? BackToCart("Your cart is empty.") : new Form<Address>();

    [HttpPost]
    public Reply<Form<Address>> Checkout(Form<Address> form)
    {
        if (cookie.Cart.Count == 0)
        {
            return BackToCart("Your cart is empty.");
        }

        if (!form.IsValid)
        {
            return (form, StatusCodes.Status422UnprocessableEntity);
        }

        if (!orders.TryPlace(Customer, form.Value, cookie.Cart, out var id, out var shortage))
        {
            return BackToCart($"We no longer have that many of {shortage.Name}.");
        }

        cookie.Save(new Cart([]));
        Flash.Append("Thank you. Your order is placed.");
        return Redirect(Routes.Order.Show(id));
    }

    private Reply BackToCart(string reason)
    {
        Flash.Error(reason);
        return Redirect(Routes.Cart.Index());
    }
}
