using Microsoft.AspNetCore.Identity;

namespace Blog.Data;

public class Member : IdentityUser
{
    /// <summary>The language of the member's mail.</summary>
    public string Language { get; set; } = "en";
}
