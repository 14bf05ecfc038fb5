namespace Binding.Tests.TypedFields;

public enum Genre
{
    Drama,
    [Display(Name = "Science fiction")]
    SciFi,
}

public class Stored
{
    public int Id { get; set; }

    [Timestamp]
    public byte[]? Version { get; set; }
}

public class Picture : Stored
{
    [Required, StringLength(60)]
    public string Title { get; set; } = "";

    [Display(Name = "Out on"), DataType(DataType.Date)]
    public DateTime Released { get; set; }

    [Range(1, 100)]
    public decimal TicketPrice { get; set; } = 9.5m;

    public Genre? Genre { get; set; }

    public bool InStock { get; set; } = true;

    [FromForm(Name = "tag_list")]
    public List<int> Tags { get; set; } = [];

    [BindNever]
    public bool IsApproved { get; set; }

    public Maker? Studio { get; set; }

    public List<Part> Roles { get; set; } = [];

    public Dictionary<string, string> Titles { get; set; } = [];
}

public record Maker(string? City, int Floors = 3);

public class Part
{
    [Required]
    public string Actor { get; set; } = "";

    public int Scenes { get; set; } = 1;

    /// <summary>A reference back, as an entity has.</summary>
    public Picture? Picture { get; set; }
}

/// <summary>Members named after what a field, a collection or LINQ has.</summary>
public record Awkward(string Name, string Errors, int Count, string Order, string Fields, string FormFields, string @class, string URL);

/// <summary>A graph without end.</summary>
public class Endless
{
    public int Depth { get; set; }

    public Endless? Next
    {
        get => field ??= new Endless { Depth = Depth + 1 };
        set;
    }
}

/// <summary>Keeps the form that an action was given, so that a test can look at it as a template would.</summary>
public sealed class Posted
{
    public Form<Picture> Form { get; set; } = new();
}

public class PictureController(Posted posted) : ActionController
{
    [HttpPost]
    public string Edit(Form<Picture> form)
    {
        posted.Form = form;
        return "";
    }

    [HttpGet]
    public async Task<string> Label()
    {
        await Task.Yield();
        return new Form<Picture>().Fields.TicketPrice.Label;
    }
}
