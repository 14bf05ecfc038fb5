using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>A controller's model, with the symbols that it was read from.</summary>
internal sealed record ControllerSource(ControllerModel Model, ControllerScope Scope, List<ActionSource> Actions)
{
    /// <summary>The declarations whose attributes reach its endpoints: its actions, its first filter and its classes.</summary>
    public IEnumerable<ISymbol> Endpoints => Actions.SelectMany(static action => action.Head.Method.Lineage())
        .Concat(Scope.Lineage.SelectMany(static owner => owner.GetMembers()).Where(AttributeChecks.IsBeforeFilter))
        .Concat(Scope.Lineage);

    /// <summary>The controller without its symbols.</summary>
    public DeclaredController Declared() => new(Model, Scope.PlaceOf(Scope.Type), [.. Actions.Select(PlacesOf)]);

    private static ActionPlaces PlacesOf(ActionSource action) =>
        new(Places.Of(action.Head.At()), [.. action.RouteAttributes.Select(action.Head.At).Select(Places.Of)]);
}

/// <summary>An action's model, with the symbols that it was read from.</summary>
/// <param name="Model">The action.</param>
/// <param name="Head">Its method, and the first stage of its reading.</param>
/// <param name="RouteAttributes">For each of its routes, the attribute that declares it, if one does.</param>
internal sealed record ActionSource(ActionModel Model, ActionHead Head, List<AttributeData?> RouteAttributes);
