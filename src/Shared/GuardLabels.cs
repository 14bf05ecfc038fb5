namespace UrlFramework.Shared;

/// <summary>How the route list names guards, at compile time and at run time alike.</summary>
internal static class GuardLabels
{
    public const string Login = "login";
    public const string Superuser = "superuser";

    public static string Permission(string? permission) => $"permission({permission})";

    public static string Group(IEnumerable<string?> groups) => $"group({string.Join(",", groups)})";

    public static string Authorize(string? policy, string? roles, string? schemes)
    {
        var terms = string.Join(";", new[] { Term("policy", policy), Term("roles", roles), Term("schemes", schemes) }.OfType<string>());
        return terms.Length == 0 ? "authorize" : $"authorize({terms})";
    }

    private static string? Term(string name, string? value) => string.IsNullOrEmpty(value) ? null : $"{name}={value}";
}
