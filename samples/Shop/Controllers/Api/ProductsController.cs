namespace Shop.Controllers.Api;

/// <summary>The catalogue as JSON or YAML, whichever the client's <c>Accept</c> header prefers.</summary>
[Area("api"), AutoAction, SkipStatusCodePages]
public class ProductsController(Products products) : ActionController
{
    /// <summary>Lists the products.</summary>
    /// <param name="q">Text to find in the name or the description.</param>
    /// <param name="category">The only shelf to list.</param>
    [HttpGet("")]
    public List<Product> Index(string? q = null, Category? category = null) => products.Search(q, category);

    /// <summary>Gets one product.</summary>
    /// <param name="id">The product's number.</param>
    [HttpGet("{id}/")]
    public Product? Show(int id) => products.Find(id);

    /// <summary>Gets the whole catalogue as YAML, whatever the client asks for.</summary>
    [HttpGet("all.yaml"), YamlAction]
    public List<Product> Export() => products.Search();

    /// <summary>Adds a product. For staff only.</summary>
    /// <param name="product">The new product.</param>
    [HttpPost(""), MemberOfGroup(Groups.Staff), ProducesResponseType(StatusCodes.Status201Created)]
    public Reply<Product> Create([FromBody] ProductForm product)
    {
        if (products.Add(product) is not { } added)
        {
            return NameTaken();
        }

        Response.Headers.Location = Routes.Api.Products.Show(added.Id);
        return (added, StatusCodes.Status201Created);
    }

    /// <summary>Replaces a product. For staff only.</summary>
    /// <param name="id">The product's number.</param>
    /// <param name="product">Its new values.</param>
    [HttpPut("{id}/"), MemberOfGroup(Groups.Staff)]
    public Reply<Product> Update(int id, [FromBody] ProductForm product) =>
        products.Find(id) is null ? NotFound() : products.Update(id, product) is { } updated ? updated : NameTaken();

    /// <summary>Deletes a product. For staff only.</summary>
    /// <param name="id">The product's number.</param>
    [HttpDelete("{id}/"), MemberOfGroup(Groups.Staff)]
    [ProducesResponseType(StatusCodes.Status204NoContent), ProducesResponseType(StatusCodes.Status404NotFound)]
    public Reply Delete(int id) => products.Delete(id) ? Status(StatusCodes.Status204NoContent) : NotFound();

    private static Reply NameTaken() =>
        Reply.From(TypedResults.ValidationProblem(new Dictionary<string, string[]> { [nameof(ProductForm.Name)] = [Products.NameTaken] }));
}
