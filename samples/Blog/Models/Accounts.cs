using System.ComponentModel.DataAnnotations;

namespace Blog.Models;

public record Credentials([Required] string Name, [Required, DataType(DataType.Password)] string Password);

public record Registration(
    [Required, StringLength(30), RegularExpression("[A-Za-z0-9]*", ErrorMessage = "Use only the letters A to Z and digits.")] string Name,
    [Required, StringLength(200), EmailAddress] string Email,
    [Required, StringLength(200, MinimumLength = Registration.ShortestPassword), DataType(DataType.Password)] string Password)
{
    public const int ShortestPassword = 12;
}
