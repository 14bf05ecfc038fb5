using System.Text.Json.Serialization;

namespace Shop.Models;

/// <summary>A shelf of the shop.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<Category>))]
public enum Category
{
    Green,
    Black,
    Herbal,
    Teaware,
}

/// <summary>Something for sale.</summary>
/// <param name="Id">Its number.</param>
/// <param name="Name">Its name, which no other product has.</param>
/// <param name="Category">Its shelf.</param>
/// <param name="Description">A line or two about it.</param>
/// <param name="Price">The price in euros.</param>
/// <param name="Stock">How many are left.</param>
public sealed record Product(int Id, string Name, Category Category, string Description, decimal Price, int Stock);

/// <summary>The products that a search found.</summary>
public sealed record Shelf(IReadOnlyList<Product> Products, string? Search, Category? Category);
