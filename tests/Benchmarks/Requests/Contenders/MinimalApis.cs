using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Benchmarks.Components;
using Microsoft.AspNetCore.Http.HttpResults;
using RazorSlices;

namespace Benchmarks.Requests;

/// <summary>The fastest way to do each kind of work with Minimal APIs. The Request Delegate Generator compiles these handlers.</summary>
internal static class MinimalApis
{
    public static void Map(WebApplication app)
    {
        app.MapGet("/cart/edit/{id:int}", (int id) => new Item(id, "tea"));
        app.MapGet("/cart/find", (string text, int page, bool all) => new Item(all ? page : 0, text));
        app.MapPost("/cart/order", (Order order) => order.Check());
        app.MapPost("/cart/orders", (List<Order> orders) => orders[99].Check());
        app.MapPost("/cart/save", (Signup signup) => signup.Check());
        app.MapPost("/cart/enter", async (HttpRequest request) => Parse(await request.ReadFormAsync()).Check());
        app.MapGet("/page/rows", IResult () => Rows());
        app.MapGet("/page", () => Component());
    }

    [SuppressMessage("Performance", "CA1859", Justification = "The request delegate generator cannot name a type that Razor compiles.")]
    private static IResult Component() =>
        new RazorComponentResult<CartPage>(new Dictionary<string, object?> { [nameof(CartPage.Items)] = Item.Twelve });

    private static RazorSlice<Item[]> Rows() =>
        RazorSliceFactory.Create(Item.Twelve, static items => new AspNetCoreGeneratedDocument.Slices_Rows { Model = items });

    private static Entry Parse(IFormCollection form) => new()
    {
        Name = form["Name"].ToString(),
        Email = form["Email"].ToString(),
        City = form["City"],
        Street = form["Street"],
        Age = int.Parse(form["Age"]!, CultureInfo.InvariantCulture),
        Seats = int.Parse(form["Seats"]!, CultureInfo.InvariantCulture),
        Budget = decimal.Parse(form["Budget"]!, CultureInfo.InvariantCulture),
        Start = DateOnly.Parse(form["Start"]!, CultureInfo.InvariantCulture),
        Plan = Enum.Parse<Plan>(form["Plan"]!),
        News = bool.Parse(form["News"]!),
    };
}
