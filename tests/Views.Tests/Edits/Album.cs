using System.ComponentModel.DataAnnotations;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using Views.Tests.Forms;

namespace Views.Tests.Edits;

/// <summary>An entity whose members are awkward to show in a form.</summary>
public sealed class Album
{
    public int Id { get; set; }
    public string Title { get; set; } = "";
    public string? Isbn { get; set; }
    [DataType(DataType.MultilineText), StringLength(10)] public string? Notes { get; set; }
    [DataType(DataType.Password)] public string? Secret { get; set; }
    public string? Colour { get; set; }
    public string? OwnerId { get; set; }
    public Uri? Site { get; set; }
    public decimal Tax { get; set; }
    public double? Weight { get; set; }
    public int Offset { get; set; } = 1;
    public int? Volume { get; set; }
    public DateTime Added { get; set; }
    public DateOnly? Day { get; set; }
    public TimeOnly? Clock { get; set; }
    [DataType(DataType.Date)] public DateTimeOffset? Due { get; set; }
    public bool IsOn { get; set; } = true;
    public bool? Live { get; set; } = true;
    public Genre? Genre { get; set; }
    public Days? Days { get; set; }
    public int[]? TagIds { get; set; }
    public List<string> Words { get; set; } = ["a"];
    public Money Price { get; set; } = new(0);
    public Address? Billing { get; set; }
    public Liner Liner { get; set; } = new();
    public List<Song> Songs { get; set; } = [];
}

public sealed record Money(decimal Amount = 0, string Currency = "USD");

[Owned]
public sealed class Address
{
    [Required] public string City { get; set; } = "";
    public string Country { get; set; } = "SE";
    public bool IsMain { get; set; }
}

public sealed class Liner
{
    public Guid Id { get; set; } = Guid.NewGuid();
    public string Text { get; set; } = "";
    public int Likes { get; set; }
}

public sealed class Song
{
    public int Id { get; set; }
    public string Name { get; set; } = "";
    public int Plays { get; set; }
}

public sealed class Albums(DbContextOptions<Albums> options) : DbContext(options)
{
    public Album Load(int id) =>
        Set<Album>().Include(album => album.Liner).Include(album => album.Songs.OrderBy(song => song.Id)).Single(album => album.Id == id);

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        var album = modelBuilder.Entity<Album>();
        album.ComplexProperty(stored => stored.Price);
        album.Property(stored => stored.Added).HasConversion<DateTimeToBinaryConverter>();
        album.HasMany(stored => stored.Songs).WithOne().IsRequired();
    }
}
