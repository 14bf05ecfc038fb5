using System.Diagnostics.CodeAnalysis;

namespace Shop.Data;

public sealed class Orders(Database database)
{
    /// <summary>Takes the whole cart from stock, or takes nothing and names the product that is short.</summary>
    public bool TryPlace(string customer, Address address, Cart cart, out int id, [NotNullWhen(false)] out Product? shortage)
    {
        using var connection = database.Open();
        using var transaction = connection.BeginTransaction();
        id = connection.Query(
            $"""
            INSERT INTO orders (customer, name, street, postcode, city)
            VALUES ({customer}, {address.Name}, {address.Street}, {address.Postcode}, {address.City}) RETURNING id
            """,
            row => row.GetInt32(0)).Single();

        foreach (var (product, quantity) in cart.Lines)
        {
            if (connection.Execute($"UPDATE products SET stock = stock - {quantity} WHERE id = {product.Id} AND stock >= {quantity}") == 0)
            {
                (id, shortage) = (0, product);
                return false;
            }

            connection.Execute($"INSERT INTO order_lines VALUES ({id}, {product.Name}, {Money.ToCents(product.Price)}, {quantity})");
        }

        transaction.Commit();
        shortage = null;
        return true;
    }

    /// <summary>The latest hundred orders, of one customer or of all.</summary>
    public List<Order> Latest(string? customer = null) => Select(customer, id: null);

    public Order? Find(string customer, int id) => Select(customer, id).SingleOrDefault();

    public bool Ship(int id)
    {
        using var connection = database.Open();
        return connection.Execute($"UPDATE orders SET shipped = 1 WHERE id = {id}") > 0;
    }

    private List<Order> Select(string? customer, int? id)
    {
        using var connection = database.Open();
        return connection.Query(
            $"""
            SELECT id, customer, name, street, postcode, city, shipped FROM orders
            WHERE customer = coalesce({customer}, customer) AND id = coalesce({id}, id) ORDER BY id DESC LIMIT 100
            """,
            row => new Order(
                row.GetInt32(0),
                row.GetString(1),
                new Address(row.GetString(2), row.GetString(3), row.GetString(4), row.GetString(5)),
                row.GetBoolean(6),
                connection.Query(
                    $"SELECT name, cents, quantity FROM order_lines WHERE order_id = {row.GetInt32(0)}",
                    line => new OrderLine(line.GetString(0), Money.FromCents(line.GetInt64(1)), line.GetInt32(2)))));
    }
}
