using System.Security.Claims;

namespace Blog.Data;

public interface IAuthored
{
    string AuthorId { get; }
}

/// <summary>Who may do what. Templates ask it to hide a button, and actions to refuse a request.</summary>
public static class Access
{
    public const string Admin = "admin";

    extension(ClaimsPrincipal user)
    {
        public string MemberId =>
            user.FindFirstValue(ClaimTypes.NameIdentifier) ?? throw new InvalidOperationException("Nobody is signed in.");

        public bool CanChange(IAuthored item) => user.HasClaim(ClaimTypes.NameIdentifier, item.AuthorId) || user.IsInRole(Admin);
    }
}
