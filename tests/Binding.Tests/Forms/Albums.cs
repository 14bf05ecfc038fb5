using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;
using Microsoft.EntityFrameworkCore;

namespace Binding.Tests;

public class Album
{
    public int Id { get; set; }

    [Required]
    public string Title { get; set; } = "";

    public string? Notes { get; set; }

    public bool InStock { get; set; }

    public List<string> Genres { get; set; } = [];

    public Sleeve Sleeve { get; set; } = new();

    public ICollection<Track> Tracks { get; } = [];
}

[Owned]
public class Sleeve
{
    public string Colour { get; set; } = "";

    public string? Artist { get; set; }
}

public class Track(string name)
{
    public int Id { get; set; }

    public string Name { get; set; } = name;

    public int Plays { get; set; }

    [BindNever]
    public int AlbumId { get; set; }

    [ValidateNever]
    public Album Album { get; set; } = null!;
}

public class Albums(DbContextOptions<Albums> options) : DbContext(options)
{
    public DbSet<Album> All => Set<Album>();

    public IQueryable<Album> Whole => All.Include(album => album.Tracks);
}

public class AlbumController(Albums albums) : ActionController
{
    [HttpGet]
    public Form<Album> Edit(int id) => new(albums.Whole.Single(album => album.Id == id));

    [HttpPost]
    public string Edit(int id, Form<Album> form) => Save(id, form);

    [HttpPost]
    public string Tracks(int id, [Bind("Tracks")] Form<Album> form) => Save(id, form);

    private string Save(int id, Form<Album> form)
    {
        if (!form.IsValid)
        {
            return string.Join(',', form.Errors.Keys);
        }

        form.ApplyTo(albums.Whole.Single(album => album.Id == id));
        return $"{albums.SaveChanges()} changed";
    }
}
