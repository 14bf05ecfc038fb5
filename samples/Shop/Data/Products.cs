using Microsoft.Data.Sqlite;

namespace Shop.Data;

public sealed class Products(Database database)
{
    public const string NameTaken = "Another product has this name.";

    public List<Product> Search(string? text = null, Category? category = null)
    {
        using var connection = database.Open();
        return connection.Query(
            $"""
            SELECT id, name, category, description, cents, stock FROM products
            WHERE instr(lower(name || ' ' || description), lower({text?.Trim() ?? ""})) AND category = coalesce({category}, category)
            ORDER BY id
            """,
            Read);
    }

    public Product? Find(int id)
    {
        using var connection = database.Open();
        return connection.Query($"SELECT id, name, category, description, cents, stock FROM products WHERE id = {id}", Read).SingleOrDefault();
    }

    /// <summary>Returns null if the name is taken.</summary>
    public Product? Add(ProductForm form)
    {
        using var connection = database.Open();
        return connection.Query(
            $"""
            INSERT INTO products (name, category, description, cents, stock)
            VALUES ({form.Name.Trim()}, {form.Category}, {form.Description}, {Money.ToCents(form.Price)}, {form.Stock})
            ON CONFLICT DO NOTHING RETURNING id, name, category, description, cents, stock
            """,
            Read).SingleOrDefault();
    }

    /// <summary>Returns null if the name is taken or the product is gone.</summary>
    public Product? Update(int id, ProductForm form)
    {
        using var connection = database.Open();
        return connection.Query(
            $"""
            UPDATE OR IGNORE products SET name = {form.Name.Trim()}, category = {form.Category}, description = {form.Description},
                cents = {Money.ToCents(form.Price)}, stock = {form.Stock}
            WHERE id = {id} RETURNING id, name, category, description, cents, stock
            """,
            Read).SingleOrDefault();
    }

    public bool Delete(int id)
    {
        using var connection = database.Open();
        return connection.Execute($"DELETE FROM products WHERE id = {id}") > 0;
    }

    private static Product Read(SqliteDataReader row) =>
        new(row.GetInt32(0), row.GetString(1), (Category)row.GetInt32(2), row.GetString(3), Money.FromCents(row.GetInt64(4)), row.GetInt32(5));
}
