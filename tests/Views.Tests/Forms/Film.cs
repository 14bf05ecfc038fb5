using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;

namespace Views.Tests.Forms;

public sealed class Film
{
    [Required, StringLength(60, MinimumLength = 2)] public string Title { get; set; } = "Up";

    [Display(Name = "Out <on>"), DataType(DataType.Date)] public DateTime Released { get; set; } = new(2009, 5, 29, 20, 0, 0);

    public DateTime? FirstShown { get; set; }

    [Range(1, 100)] public decimal TicketPrice { get; set; } = 9.5m;

    public int? ShelfId { get; set; }

    public Genre Genre { get; set; } = Genre.SciFi;

    public bool InStock { get; set; } = true;

    [EmailAddress] public string? Contact { get; set; }

    [DataType(DataType.Password)] public string? Secret { get; set; }

    public string? Notes { get; set; }

    public List<IFormFile>? Posters { get; set; }

    public List<Role> Roles { get; set; } = [];
}

public sealed class Screenings
{
    public long Seats { get; set; } = long.MinValue;

    public DateOnly Day { get; set; } = DateOnly.MinValue;

    public List<int> Rooms { get; set; } = [1, 2];

    public List<DateOnly> Days { get; set; } = [new(2026, 1, 1), new(2026, 2, 1)];
}

public class FilmController : ActionController
{
    private static readonly Film s_film = new();

    [HttpGet, TemplateName("fields/ten")]
    public Form<Film> Edit() => new(s_film);

    [HttpPost, TemplateName("fields/ten")]
    public Form<Film> Edit(Form<Film> form) => form;

    [HttpGet, TemplateName("fields/rows")]
    public int Rows() => 12;
}
