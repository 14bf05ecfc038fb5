using System.ComponentModel.DataAnnotations;

namespace Shop.Models;

/// <summary>A product as the staff enter it.</summary>
public sealed record ProductForm
{
    [Required, StringLength(60)]
    public required string Name { get; init; }

    [Display(Name = "Shelf")]
    public required Category Category { get; init; }

    [Required, StringLength(300)]
    public required string Description { get; init; }

    /// <summary>The price in euros.</summary>
    [Range(0.01, 9999.0), WholeCents, Display(Name = "Price in euros")]
    public required decimal Price { get; init; }

    [Range(0, 9999)]
    public required int Stock { get; init; }

    public static ProductForm From(Product product) => new()
    {
        Name = product.Name,
        Category = product.Category,
        Description = product.Description,
        Price = product.Price,
        Stock = product.Stock,
    };
}
