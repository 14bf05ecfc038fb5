using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>A controller's model, with the symbols that it was read from.</summary>
internal sealed record ControllerSource(ControllerModel Model, ControllerScope Scope, List<ActionSource> Actions)
{
    /// <summary>The declarations whose attributes reach its endpoints: its actions, its first filter and its classes.</summary>
    public IEnumerable<ISymbol> Endpoints => Actions.SelectMany(static action => action.Method.Lineage())
        .Concat(Scope.Lineage.SelectMany(static owner => owner.GetMembers()).Where(AttributeChecks.IsBeforeFilter))
        .Concat(Scope.Lineage);

    /// <summary>Where to report on something that is this controller's own, such as a URL or a template.</summary>
    public Location At(ActionSource action, AttributeData? attribute = null) =>
        SymbolEqualityComparer.Default.Equals(action.Method.ContainingType, Scope.Type)
            ? Scope.At(attribute, action.Method)
            : Scope.At(Scope.Type);

    /// <summary>The controller without its symbols.</summary>
    public DeclaredController Declared() => new(Model, Scope.PlaceOf(Scope.Type), [.. Actions.Select(PlacesOf)]);

    private ActionPlaces PlacesOf(ActionSource action) =>
        new(Places.Of(At(action)), [.. action.RouteAttributes.Select(attribute => Places.Of(At(action, attribute)))]);
}

/// <summary>An action's model, with the symbols that it was read from.</summary>
/// <param name="Model">The action.</param>
/// <param name="Method">Its method.</param>
/// <param name="Result">What its return type says.</param>
/// <param name="RouteAttributes">For each of its routes, the attribute that declares it, if one does.</param>
internal sealed record ActionSource(ActionModel Model, IMethodSymbol Method, ActionResult Result, List<AttributeData?> RouteAttributes);
