using Microsoft.EntityFrameworkCore;

namespace Company.Web_App.Models;

// Give each entity a set here, and then make its pages: dotnet build -t:Scaffold -p:Model=Book
public class AppDb(DbContextOptions<AppDb> options) : DbContext(options)
{
    // public DbSet<Book> Books => Set<Book>();
}
