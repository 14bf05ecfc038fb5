using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Reading;

/// <summary>The key of a resource in the routes of one that is nested in it, at any depth.</summary>
/// <param name="Resource">The name of the resource above, such as <c>Drives</c>.</param>
/// <param name="Key">The key in that resource's own routes.</param>
/// <param name="Name">Its name for an action that has no parameter for it.</param>
internal sealed record ParentKey(string Resource, Part Key, string Name)
{
    /// <summary>Whether the controller's attribute gives the name, so that no other will do.</summary>
    public bool IsStated { get; init; }

    public static ParentKey Of(string resource, Part key, string? stated) =>
        new(resource, key, stated ?? Naming.ParentKey(resource, key.Text)) { IsStated = stated is not null };

    /// <summary>The key under the name that a controller's actions have for it, so that all its helpers use that one.</summary>
    public ParentKey NamedBy(IEnumerable<IParameterSymbol> parameters)
    {
        var names = parameters.Where(static parameter => !parameter.GetAttributes().Any(IsNotFromPath)).Select(static each => each.Name);
        return !IsStated && Qualified([.. names.Distinct()]) is { } name ? this with { Name = name } : this;
    }

    /// <summary>The key in one action's routes.</summary>
    public Part For(List<ActionParameter> parameters)
    {
        var simple = parameters.FindAll(static parameter => parameter is { CanBeInPath: true, IsList: false });
        var taken = IsStated ? null : Qualified(simple.ConvertAll(static parameter => parameter.Key)) ?? simple.Find(IsBare)?.Key;
        return Key with { Text = taken is null || IsSame(taken, Name) ? Name : taken };
    }

    private static bool IsSame(string one, string other) => one.Equals(other, StringComparison.OrdinalIgnoreCase);

    private static bool IsNotFromPath(AttributeData attribute) => InputAttributes.SourceOf(attribute) is not (null or ParameterSource.Path);

    // A parameter that is just the singular, such as 'drive' below Drives, is the key. An optional one is more likely a filter.
    private bool IsBare(ActionParameter parameter) => !parameter.IsOptional && KeyNames.IsMemberOf(parameter.Key, Resource);

    private string? Qualified(List<string> names)
    {
        var derived = Naming.ParentKey(Resource, Key.Text);
        if (names.Exists(name => IsSame(name, Name)))
        {
            return Name;
        }

        return names.Find(name => KeyNames.IsKeyOf(name, Resource, Key.Text)) ?? names.Find(name => IsSame(name, derived));
    }
}
