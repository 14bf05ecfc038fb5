using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Views.Tests.Edits;

/// <summary>The members that no database of the law's could hold.</summary>
public sealed class Shelf
{
    [HiddenInput] public int Version { get; set; }
    [DataType(DataType.ImageUrl)] public string? Picture { get; set; }
    [DataType(DataType.Url)] public string? Link { get; set; }
    public int Floor { get; set; }
    public Address? Address { get; set; }
    public Size Size { get; set; }
    public Fee Fee { get; set; } = new();
    public List<DateTime> Visits { get; set; } = [];
    public Dictionary<string, string> Labels { get; set; } = [];
    [MaxLength(3)] public List<Role> Roles { get; set; } = [];
}

public record struct Size(int Width = 0, int Height = 0);

public sealed record Fee(decimal Amount = 0, [property: BindNever] string Currency = "USD")
{
    [BindNever] public string? Payer { get; init; }
}

public sealed class Role
{
    public string Actor { get; set; } = "";
    public int Age { get; set; }
    public List<Scene> Scenes { get; set; } = [];
}

public sealed class Scene
{
    public Guid Id { get; set; } = Guid.NewGuid();
    public string Place { get; set; } = "";
}

public class ShelfController(Desk desk) : ActionController
{
    [HttpGet]
    public Reply Edit(string page) => Render(new Form<Shelf>(desk.Shelf), $"edits/{page}");

    [HttpPost]
    public string Edit(string page, Form<Shelf> form)
    {
        if (!form.IsValid)
        {
            return string.Join(' ', form.Errors.Keys);
        }

        form.ApplyTo(desk.Shelf);
        return $"saved {page}";
    }
}

[Resource]
public class DraftsController : ActionController
{
    public Reply Edit(int id) => Render(id, "edits/buttons");

    public string Update(int id, bool publish = false) => $"update {id} {publish}";

    public string Destroy(int id) => $"destroy {id}";

    [HttpPost]
    public string Copy(int id) => $"copy {id}";

    [HttpPatch]
    public string Pin(int id) => $"pin {id}";
}
