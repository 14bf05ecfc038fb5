using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Options;
using Shop.Hosting;

namespace Shop.Data;

/// <summary>Opens pooled connections to the shop's file. SQLite has no asynchronous I/O, so the calls are plain ones.</summary>
public sealed class Database(IOptions<ShopOptions> options, IHostEnvironment environment)
{
    private readonly string _connectionString =
        new SqliteConnectionStringBuilder { DataSource = Path.Combine(environment.ContentRootPath, options.Value.Database) }.ToString();

    public SqliteConnection Open()
    {
        var connection = new SqliteConnection(_connectionString);
        connection.Open();
        return connection;
    }
}
