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

    public required RoutesClass Routes { get; init; }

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

    /// <summary>The warnings that naming obsolete or experimental symbols would raise.</summary>
    public required EquatableArray<string> Warnings { get; init; }

    /// <summary>The extern aliases that its code names.</summary>
    public required EquatableArray<string> Aliases { get; init; }
}
