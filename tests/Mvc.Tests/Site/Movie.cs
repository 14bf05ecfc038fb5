using System.ComponentModel.DataAnnotations;
using System.Text.Json;

namespace Mvc.Tests.Site;

public enum Rating
{
    General,
    Adults,
}

public class Movie
{
    public int Id { get; set; }

    [StringLength(20, MinimumLength = 2)]
    public string Title { get; set; } = "";

    public string? Genre { get; set; }

    [Display(Name = "Release date"), DataType(DataType.Date)]
    public DateTime Released { get; set; }

    public DateTime? Shown { get; set; }

    [Range(1, 5000)]
    public decimal Price { get; set; }

    public Rating Rating { get; set; }

    public bool IsSeen { get; set; }

    public List<Role> Cast { get; set; } = [];

    public static Movie Stored(int id) => new()
    {
        Id = id,
        Title = "Up",
        Released = new DateTime(2009, 5, 29),
        Shown = new DateTime(2010, 1, 2, 3, 4, 5),
        Price = 7.5m,
        Rating = Rating.Adults,
        Cast = [new() { Name = "Carl", Age = 78 }, new() { Name = "Russell", Age = 8 }],
    };

    public override string ToString() => JsonSerializer.Serialize(this);
}

public class Role
{
    public string Name { get; set; } = "";

    public int? Age { get; set; }
}

/// <summary>The model of a list, whose search box gets its text from <c>ModelState</c> alone.</summary>
public record Listing(string Found, string? Search = null);

/// <summary>A view model, of which an action binds only a part.</summary>
public record Pitch(Movie Movie);
