using System.ComponentModel.DataAnnotations;

namespace Shop.Models;

public static class Groups
{
    public const string Staff = "staff";
}

public sealed record Account(string Name, bool IsStaff);

public sealed record SignInForm([Required] string Name, [Required, DataType(DataType.Password)] string Password);

public sealed record RegisterForm(
    [Required]
    [RegularExpression("[A-Za-z0-9_.-]{3,30}", ErrorMessage = "A name has 3 to 30 letters, digits, dots, dashes or underscores.")]
    string Name,
    [Required, DataType(DataType.Password)]
    [StringLength(200, MinimumLength = 10, ErrorMessage = "A password has 10 to 200 characters.")]
    string Password);
