namespace Shop.Controllers.Admin;

public class OrderController(Orders orders) : AdminController
{
    public List<Order> Index() => orders.Latest();

    [HttpPost]
    public Reply Ship(int id)
    {
        if (!orders.Ship(id))
        {
            return NotFound();
        }

        Flash.Append($"Order {id} is shipped.");
        return Redirect(Routes.Admin.Order.Index());
    }
}
