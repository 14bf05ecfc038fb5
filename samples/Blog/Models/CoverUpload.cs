namespace Blog.Models;

public record CoverUpload(IFormFile Picture)
{
    public const int MaxBytes = 1_000_000;
}
