namespace Shop.Data;

/// <summary>The tables, and the products that a new shop starts with.</summary>
public static class Schema
{
    public static void Create(Database database)
    {
        using var connection = database.Open();
        connection.Execute($"PRAGMA journal_mode = WAL");

        // The transaction takes the write lock, so of two instances that start together only one creates the tables.
        using var transaction = connection.BeginTransaction();
        if (connection.Query($"PRAGMA user_version", row => row.GetInt32(0)) is not [0])
        {
            return;
        }

        connection.Execute($"""
            CREATE TABLE products (
                id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL UNIQUE COLLATE NOCASE, category INTEGER NOT NULL,
                description TEXT NOT NULL, cents INTEGER NOT NULL, stock INTEGER NOT NULL CHECK (stock >= 0));
            CREATE TABLE users (name TEXT PRIMARY KEY COLLATE NOCASE, hash TEXT NOT NULL, staff INTEGER NOT NULL);
            CREATE TABLE orders (
                id INTEGER PRIMARY KEY, customer TEXT NOT NULL, name TEXT NOT NULL, street TEXT NOT NULL,
                postcode TEXT NOT NULL, city TEXT NOT NULL, shipped INTEGER NOT NULL DEFAULT 0);
            CREATE TABLE order_lines (order_id INTEGER NOT NULL REFERENCES orders, name TEXT NOT NULL, cents INTEGER NOT NULL, quantity INTEGER NOT NULL);
            CREATE INDEX lines_by_order ON order_lines (order_id);

            INSERT INTO products (name, category, description, cents, stock) VALUES
                ('Sencha', {Category.Green}, 'Steamed spring leaves, grassy and sweet.', 950, 40),
                ('Assam', {Category.Black}, 'Malty and strong enough for milk.', 780, 60),
                ('Chamomile', {Category.Herbal}, 'Whole flowers with a scent of apple.', 560, 35),
                ('Clay teapot', {Category.Teaware}, 'Blue glaze, 300 ml, with a strainer in the spout.', 3800, 8),
                ('Peppermint', {Category.Herbal}, 'Cool, clean and free of caffeine.', 490, 50),
                ('Iron kettle', {Category.Teaware}, 'Cast iron that stays hot through a long talk.', 6400, 0),
                ('Dragon Well', {Category.Green}, 'Pan-fired flat leaves that taste of chestnut.', 1420, 25),
                ('Earl Grey', {Category.Black}, 'Ceylon leaf with oil of bergamot.', 820, 45);

            PRAGMA user_version = 1;
            """);
        transaction.Commit();
    }
}
