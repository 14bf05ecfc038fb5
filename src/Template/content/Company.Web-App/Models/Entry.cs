using System.ComponentModel.DataAnnotations;

namespace Company.Web_App.Models;

/// <summary>What a guest writes. The attributes give the form its limits and its messages.</summary>
public record Entry(
    [Required, StringLength(40)] string Name,
    [Range(1, 5)] int Stars,
    [StringLength(500)] string? Comment);
