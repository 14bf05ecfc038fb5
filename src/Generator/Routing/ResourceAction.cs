namespace UrlFramework.Generators.Routing;

/// <summary>One of the seven actions that a resource knows by name.</summary>
/// <param name="HasKey">Whether its URL is that of one member.</param>
/// <param name="HasName">Whether its URL ends in its name.</param>
/// <param name="Methods">Its HTTP methods.</param>
internal sealed record ResourceAction(bool HasKey, bool HasName, params EquatableArray<string> Methods)
{
    private static readonly Dictionary<string, ResourceAction> s_byName = new(StringComparer.OrdinalIgnoreCase)
    {
        ["index"] = new(HasKey: false, HasName: false, "GET"),
        ["create"] = new(HasKey: false, HasName: false, "POST"),
        ["new"] = new(HasKey: false, HasName: true, "GET"),
        ["show"] = new(HasKey: true, HasName: false, "GET"),
        ["edit"] = new(HasKey: true, HasName: true, "GET"),
        ["update"] = new(HasKey: true, HasName: false, "PUT", "PATCH"),
        ["destroy"] = new(HasKey: true, HasName: false, "DELETE"),
    };

    /// <summary>The actions that can give a resource its key, in the order that they are asked.</summary>
    public static IReadOnlyList<string> KeyGivers { get; } = ["show", "edit", "update", "destroy"];

    public static ResourceAction? Named(string name) => s_byName.TryGetValue(name, out var action) ? action : null;
}
