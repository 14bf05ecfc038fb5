using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;

namespace Views.Tests.Forms;

public enum Genre
{
    Drama,
    [Display(Name = "Science <fiction>")] SciFi,
    Western,
}

[Flags]
public enum Days
{
    None = 0,
    Monday = 1,
    Friday = 2,
    Sunday = 4,
}

public sealed class Role
{
    [Required] public string Actor { get; set; } = "";

    public int Scenes { get; set; }

    public bool IsLead { get; set; }
}

public sealed class Studio
{
    public string City { get; set; } = "";

    public DateOnly? Founded { get; set; }
}

/// <summary>A member of each simple type, and of each kind of control.</summary>
public sealed class Everything
{
    public string Line { get; set; } = "";
    public string Notes { get; set; } = "";
    public string Size { get; set; } = "";
    [HiddenInput] public string Token { get; set; } = "";
    public char Letter { get; set; }
    public sbyte Tiny { get; set; }
    public byte Octet { get; set; }
    public short Small { get; set; }
    public ushort Port { get; set; }
    public int Count { get; set; }
    public uint Unsigned32 { get; set; }
    public long Large { get; set; }
    public ulong Huge { get; set; }
    public Int128 Vast { get; set; }
    public int? Maybe { get; set; }
    public float Ratio { get; set; }
    public double Measure { get; set; }
    public decimal Price { get; set; }
    public bool IsOn { get; set; } = true;
    public bool? Answer { get; set; }
    public Guid Key { get; set; }
    public Uri? Link { get; set; }
    public byte[] Version { get; set; } = [];
    public DateOnly Day { get; set; }
    public TimeOnly Clock { get; set; }
    public DateTime Moment { get; set; }
    [DataType(DataType.Date)] public DateTime? Birthday { get; set; }
    public DateTimeOffset Instant { get; set; }
    [DataType(DataType.Date)] public DateTimeOffset Due { get; set; }
    public TimeSpan Duration { get; set; }
    public Genre Listed { get; set; }
    public Genre? Optional { get; set; }
    public Genre Radio { get; set; }
    public Days Ticked { get; set; } = Days.Friday;
    public Days Picked { get; set; } = Days.Monday;
    public List<Genre> Genres { get; set; } = [Genre.Drama];
    public List<int> Shelves { get; set; } = [2];
    public List<int> Numbers { get; set; } = [];
    public List<string> Tags { get; set; } = [];
    public Studio Studio { get; set; } = new();
    public List<Role> Roles { get; set; } = [];
}

public class LawController(Handed handed) : ActionController
{
    [HttpGet]
    public Form<Everything> Edit() => new((Everything)handed.Model!);

    [HttpPost]
    public Form<Everything> Edit(Form<Everything> form)
    {
        handed.Model = form;
        return form;
    }
}
