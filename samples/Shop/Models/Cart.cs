namespace Shop.Models;

public sealed record CartLine(Product Product, int Quantity)
{
    public decimal Total => Product.Price * Quantity;
}

public sealed record Cart(IReadOnlyList<CartLine> Lines)
{
    public const int MaxQuantity = 99;

    public int Count => Lines.Sum(line => line.Quantity);

    public decimal Total => Lines.Sum(line => line.Total);

    public int QuantityOf(Product product) => Lines.FirstOrDefault(line => line.Product.Id == product.Id)?.Quantity ?? 0;

    /// <summary>This cart with that many of a product. Zero removes it.</summary>
    public Cart With(Product product, int quantity) => new(
    [
        .. Lines.Where(line => line.Product.Id != product.Id)
            .Append(new CartLine(product, Math.Min(quantity, MaxQuantity)))
            .Where(line => line.Quantity > 0)
            .OrderBy(line => line.Product.Id),
    ]);
}
