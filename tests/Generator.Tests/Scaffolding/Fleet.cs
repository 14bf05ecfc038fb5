// Entities with what real ones have. The generator's tests and the package's both scaffold them.
#pragma warning disable CA1716 // The names that clash are the point.
using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;
using Microsoft.EntityFrameworkCore;

namespace Library.Fleet;

public enum Status { InService, UnderRepair }

public abstract class Record
{
    public Guid Id { get; set; }
    public DateTime Created { get; private set; } = DateTime.UtcNow;
    [ConcurrencyCheck] public Guid Version { get; set; }
}

[Owned]
public class Address
{
    [Required] public string Street { get; set; } = "";
    public string? City { get; set; }
}

[Index(nameof(Email), IsUnique = true)]
public class Person : Record
{
    [Required] public required string Name { get; set; }
    [EmailAddress] public string? Email { get; set; }
    public string? PasswordHash { get; set; }
    public required Address Home { get; set; }
    public Address? Work { get; set; }
    public Guid? ManagerId { get; set; }
    public Person? Manager { get; set; }
    public List<Aircraft> Ratings { get; } = [];
    public string Greeting => $"Dear {Name}";
}

public class Country
{
    [StringLength(3)] public required string Code { get; set; }
    public string Name { get; set; } = "";
    public string? Cached { get; set; }
}

public class Aircraft
{
    public long AircraftId { get; set; }
    [Required] public string Registration { get; set; } = "";
    public Status Status { get; set; }
    [DataType(DataType.Currency)] public decimal Price { get; set; }
    public bool IsLeased { get; set; }
    public bool? IsInsured { get; set; }
    public DateOnly Built { get; init; }
    [DataType(DataType.MultilineText)] public string? Notes { get; set; }
    public string FlagCode { get; set; } = "";
    public required Country Flag { get; set; }
    public Guid? Captain { get; set; }
    public Person? Pilot { get; set; }
    public List<Person> RatedPilots { get; } = [];
    public byte[]? Photo { get; set; }
    [NotMapped] public System.IO.Stream? Upload { get; set; }
    [Timestamp] public byte[]? RowVersion { get; set; }
}

// These share their names with a keyword, and with types and members that a controller has.
public class Event { public int Id { get; set; } public int Seats { get; set; } }
public class User { public int Id { get; set; } public string? UserName { get; set; } }
public class Reply { public int Id { get; set; } public string Body { get; set; } = ""; public int TaskId { get; set; } public Task? Task { get; set; } }
public class Task { public int Id { get; set; } public string Title { get; set; } = ""; public int? UserId { get; set; } public User? User { get; set; } }

[Keyless] public class Total { public int Sum { get; set; } }
[PrimaryKey(nameof(Day), nameof(Gate))] public class Slot { public DateOnly Day { get; set; } public int Gate { get; set; } }
public class Stray { public int Id { get; set; } }

public class FleetDb(DbContextOptions<FleetDb> options) : DbContext(options)
{
    public DbSet<Person> People => Set<Person>();
    public DbSet<Aircraft> Aircraft { get; set; } = null!;
    public DbSet<Event> Events => Set<Event>();
    public DbSet<Reply> Replies => Set<Reply>();
    public DbSet<Total> Totals => Set<Total>();
    public DbSet<Slot> Slots => Set<Slot>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<Country>().Ignore(country => country.Cached).HasKey(country => country.Code);
        modelBuilder.Entity<Aircraft>(aircraft =>
        {
            aircraft.HasOne(one => one.Pilot).WithMany().HasForeignKey(one => one.Captain);
            aircraft.HasMany(one => one.RatedPilots).WithMany(person => person.Ratings);
            aircraft.HasIndex(one => one.Registration).IsUnique();
        });
    }
}
