using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Model;

/// <summary>An action. One with an error keeps its helper, so that callers compile, and has no routes and no call.</summary>
internal sealed record ActionModel
{
    public required string MethodName { get; init; }

    /// <summary>Its name in route names and templates, such as <c>save_all</c>.</summary>
    public required string Name { get; init; }

    public required string RouteName { get; init; }

    /// <summary>Null if an earlier action has the same helper.</summary>
    public required HelperModel? Helper { get; init; }

    public required string Flags { get; init; }

    public required string Template { get; init; }

    /// <summary>Empty unless an attribute names one.</summary>
    public required string AjaxTemplate { get; init; }

    /// <summary>The labels that the route list shows.</summary>
    public required EquatableArray<string> Guards { get; init; }

    /// <summary>The hosts and content types that narrow which requests reach it, such as <c>host:a.example</c>.</summary>
    public required EquatableArray<string> Selectors { get; init; }

    public required EquatableArray<RouteModel> Routes { get; init; }

    public required EquatableArray<LinkParameter> LinkParameters { get; init; }

    /// <summary>The attributes that become its endpoint metadata, the nearest last.</summary>
    public required EquatableArray<AttributeModel> Metadata { get; init; }

    public required ActionCall? Call { get; init; }
}

/// <summary>A method of the helper class.</summary>
/// <param name="Name">Its name.</param>
/// <param name="IsPublic">False if a parameter's type is internal.</param>
/// <param name="DocumentationId">The action, for its doc comment.</param>
/// <param name="IsObsolete">Whether a parameter has a type that only obsolete code may use.</param>
internal sealed record HelperModel(string Name, bool IsPublic, string? DocumentationId, bool IsObsolete);
