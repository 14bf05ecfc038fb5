using System.ComponentModel.DataAnnotations;

namespace Blog.Data;

/// <summary>An article's picture. It has its own table, so that loading an article does not load its bytes.</summary>
public class Cover
{
    [Key]
    public int ArticleId { get; set; }

    public string ContentType { get; set; } = "";

    public byte[] Content { get; set; } = [];

    /// <summary>A picture's type by its first bytes; null for any other file. An SVG is refused, because it can hold a script.</summary>
    public static string? TypeOf(ReadOnlySpan<byte> content) => content switch
    {
        [0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A, ..] => "image/png",
        [0xFF, 0xD8, 0xFF, ..] => "image/jpeg",
        _ => null,
    };
}
