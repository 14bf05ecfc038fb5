using System.ComponentModel.DataAnnotations;

namespace Shop.Models;

public sealed record Address(
    [Required, StringLength(80), Display(Name = "Full name")] string Name,
    [Required, StringLength(120)] string Street,
    [Required, RegularExpression("[A-Za-z0-9 -]{3,10}", ErrorMessage = "A postcode has 3 to 10 letters or digits.")] string Postcode,
    [Required, StringLength(80)] string City);

/// <summary>A line keeps the name and price of the day it was ordered.</summary>
public sealed record OrderLine(string Name, decimal Price, int Quantity);

public sealed record Order(int Id, string Customer, Address Address, bool Shipped, IReadOnlyList<OrderLine> Lines)
{
    public decimal Total => Lines.Sum(line => line.Price * line.Quantity);
}
