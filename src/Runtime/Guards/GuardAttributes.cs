using UrlFramework.Shared;

namespace UrlFramework;

/// <summary>
/// A condition on the signed-in user. Guards go on an action, a class or a <c>BeforeFilter</c> override; they add up,
/// are inherited, and appear in the endpoint's metadata.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method, AllowMultiple = true)]
public abstract class GuardAttribute : Attribute
{
    private protected GuardAttribute()
    {
    }

    /// <summary>Where an anonymous visitor of a page is sent. The default is <see cref="GuardOptions.LoginUrl"/>.</summary>
    public string? LoginUrl { get; set; }

    /// <summary>The query key that carries the page to return to. The default is <see cref="GuardOptions.RedirectFieldName"/>.</summary>
    public string? RedirectFieldName { get; set; }

    /// <summary>How the route list shows this guard.</summary>
    internal abstract string Label { get; }

    /// <summary>Whether the signed-in user passes without being a superuser.</summary>
    internal abstract ValueTask<bool> AllowsAsync(HttpContext context, GuardOptions options);
}

/// <summary>Lets any signed-in user through.</summary>
public sealed class LoginRequiredAttribute : GuardAttribute
{
    internal override string Label => GuardLabels.Login;

    internal override ValueTask<bool> AllowsAsync(HttpContext context, GuardOptions options) => new(true);
}

/// <summary>Lets only a superuser through.</summary>
public sealed class SuperuserRequiredAttribute : GuardAttribute
{
    internal override string Label => GuardLabels.Superuser;

    internal override ValueTask<bool> AllowsAsync(HttpContext context, GuardOptions options) => new(false);
}

/// <summary>Lets through a user who has a permission. Repeat the attribute to require several.</summary>
/// <param name="permission">The permission.</param>
public sealed class PermissionRequiredAttribute(string permission) : GuardAttribute
{
    /// <summary>The permission.</summary>
    public string Permission { get; } = permission;

    internal override string Label => GuardLabels.Permission(Permission);

    internal override ValueTask<bool> AllowsAsync(HttpContext context, GuardOptions options) =>
        options.HasPermission(context, Permission);
}

/// <summary>Lets through a user who is in any one of some groups.</summary>
/// <param name="groups">The groups.</param>
public sealed class MemberOfGroupAttribute(params string[] groups) : GuardAttribute
{
    /// <summary>The groups.</summary>
    public IReadOnlyList<string> Groups { get; } = groups ?? [];

    internal override string Label => GuardLabels.Group(Groups);

    internal override async ValueTask<bool> AllowsAsync(HttpContext context, GuardOptions options)
    {
        foreach (var group in Groups)
        {
            if (await options.IsInGroup(context, group))
            {
                return true;
            }
        }

        return false;
    }
}
