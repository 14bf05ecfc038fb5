using System.ComponentModel.DataAnnotations;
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

public class Signup
{
    public static readonly byte[] Posted =
        "Name=Ana+Lind&Email=ana%40shop.example&City=Lund&Street=Storgatan+1&Age=41&Seats=3&Budget=325.40&Start=2026-12-19&Plan=Paid&News=true"u8.ToArray();

    [Required, StringLength(40)] public string Name { get; set; } = "";

    [Required] public string Email { get; set; } = "";

    public string? City { get; set; }

    public string? Street { get; set; }

    [Range(18, 120)] public int Age { get; set; }

    public int Seats { get; set; }

    public decimal Budget { get; set; }

    public DateOnly Start { get; set; }

    public Plan Plan { get; set; }

    public bool News { get; set; }

    /// <summary>An answer that is right only if every field arrived.</summary>
    public string Check() =>
        (Name, Email, City, Street, Age, Seats, Budget, Start.Day, Plan, News) is ("Ana Lind", "ana@shop.example", "Lund", "Storgatan 1", 41, 3, 325.40m, 19, Plan.Paid, true) ? "whole" : "wrong";
}

[JsonSourceGenerationOptions(System.Text.Json.JsonSerializerDefaults.Web)]
[JsonSerializable(typeof(Item))]
internal sealed partial class ItemJson : JsonSerializerContext;
