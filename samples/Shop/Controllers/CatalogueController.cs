namespace Shop.Controllers;

[Route(""), AllowMethods("GET")]
public class CatalogueController(Products products) : ActionController
{
    // htmx gets catalogue/_index, the shelf alone, from the same URL.
    public Shelf Index([FromQuery] string? q = null, [FromQuery] Category? category = null) => new(products.Search(q, category), q, category);

    public Product? Product(int id) => products.Find(id);
}
