namespace UrlFramework.Generators.Model;

/// <summary>A controller: all that its generated file is made from.</summary>
internal sealed record ControllerModel
{
    /// <summary>The class's name for people, such as <c>Shop.CartController</c>.</summary>
    public required string FullName { get; init; }

    /// <summary>The name of its generated class and file, unique in the project in any letter case.</summary>
    public required string CodeName { get; init; }

    /// <summary>Its name in route names and templates, such as <c>cart</c>.</summary>
    public required string Name { get; init; }

    /// <summary>The helper class. It is the project's to name, so a controller that was read alone has the default.</summary>
    public RoutesClass Routes { get; init; } = RoutesClass.Default;

    /// <summary>The classes below <c>Routes</c> that hold its helpers: its area's, if any, then its own.</summary>
    public required EquatableArray<string> HelperPath { get; init; }

    public required string Flags { get; init; }

    /// <summary>Empty for Razor.</summary>
    public required string TemplateExtension { get; init; }

    /// <summary>How it is made; null for a static class or one that cannot be made.</summary>
    public required ControllerCreation? Creation { get; init; }

    public required EquatableArray<ActionModel> Actions { get; init; }

    /// <summary>The models that its actions take, and those that they hold.</summary>
    public required EquatableArray<BoundModel> Models { get; init; }
}
