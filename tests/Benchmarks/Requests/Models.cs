using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Benchmarks.Requests;

public record Item(int Id, string Name)
{
    public static readonly Item[] Twelve = [.. Enumerable.Range(1, 12).Select(id => new Item(id, $"Tea & cake {id}"))];
}

public enum Plan
{
    Free,
    Paid,
}

/// <summary>A JSON record of ten members.</summary>
public record Order(
    int Id, string Name, string Email, string? City, int Seats, long Account, decimal Budget, DateOnly Start, Guid Key, bool News)
{
    public static readonly Order Sample = new(
        5, "Ana Lind", "ana@shop.example", "Lund", 3, 9_000_000_001, 325.40m, new(
            2026, 12, 19), new("0f8fad5b-d9cb-469f-a165-70867728950e"), true);

    /// <summary>An answer that is right only if every member arrived.</summary>
    public string Check() => this == Sample ? "whole" : "wrong";
}

/// <summary>The ten fields of a form, with no rules.</summary>
public class Entry
{
    public string Name { get; set; } = "";

    public string Email { get; set; } = "";

    public string? City { get; set; }

    public string? Street { get; set; }

    public int Age { get; set; }

    public int Seats { get; set; }

    public decimal Budget { get; set; }

    public DateOnly Start { get; set; }

    public Plan Plan { get; set; }

    public bool News { get; set; }

    public string Check() => Signup.Check((Name, Email, City, Street, Age, Seats, Budget, Start.Day, Plan, News));
}

/// <summary>The same fields with rules.</summary>
public class Signup
{
    public static readonly Signup Sample = new()
    {
        Name = "Ana Lind",
        Email = "ana@shop.example",
        City = "Lund",
        Street = "Storgatan 1",
        Age = 41,
        Seats = 3,
        Budget = 325.40m,
        Start = new(2026, 12, 19),
        Plan = Plan.Paid,
        News = true,
    };

    [Required, StringLength(40)]
    public string Name { get; set; } = "";

    [Required]
    public string Email { get; set; } = "";

    public string? City { get; set; }

    public string? Street { get; set; }

    [Range(18, 120)]
    public int Age { get; set; }

    public int Seats { get; set; }

    public decimal Budget { get; set; }

    public DateOnly Start { get; set; }

    public Plan Plan { get; set; }

    public bool News { get; set; }

    /// <summary>An answer that is right only if every field arrived.</summary>
    public static string Check((string, string, string?, string?, int, int, decimal, int, Plan, bool) fields) =>
        fields is ("Ana Lind", "ana@shop.example", "Lund", "Storgatan 1", 41, 3, 325.40m, 19, Plan.Paid, true) ? "whole" : "wrong";

    public string Check() => Check((Name, Email, City, Street, Age, Seats, Budget, Start.Day, Plan, News));
}

[JsonSourceGenerationOptions(JsonSerializerDefaults.Web)]
[JsonSerializable(typeof(Item))]
[JsonSerializable(typeof(List<Order>))]
[JsonSerializable(typeof(Signup))]
internal sealed partial class ItemJson : JsonSerializerContext;
