namespace Shop.Controllers.Admin;

public class ProductController(Products products) : AdminController
{
    public List<Product> Index() => products.Search();

    public Form<ProductForm> New() => new();

    [HttpPost]
    public Reply<Form<ProductForm>> New(Form<ProductForm> form) => Save(form, products.Add);

    public Form<ProductForm>? Edit(int id) => products.Find(id) is { } product ? new(ProductForm.From(product)) : null;

    [HttpPost]
    public Reply<Form<ProductForm>> Edit(int id, Form<ProductForm> form) =>
        products.Find(id) is null ? NotFound() : Save(form, value => products.Update(id, value));

    [HttpPost]
    public Reply Delete(int id)
    {
        if (!products.Delete(id))
        {
            return NotFound();
        }

        Flash.Append("The product is deleted.");
        return Redirect(Routes.Admin.Product.Index());
    }

    private Reply<Form<ProductForm>> Save(Form<ProductForm> form, Func<ProductForm, Product?> save)
    {
        if (form.IsValid)
        {
            if (save(form.Value) is { } product)
            {
                Flash.Append($"{product.Name} is saved.");
                return Redirect(Routes.Admin.Product.Index());
            }

            form.Errors.Add(nameof(ProductForm.Name), Products.NameTaken);
        }

        return (form, StatusCodes.Status422UnprocessableEntity);
    }
}
