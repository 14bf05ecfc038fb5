using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Reading;

/// <summary>Reads <c>[Resource]</c>: a controller's parent, its key, and the URL and the methods of each action.</summary>
internal static class Resources
{
    private const string DefaultKey = "id";

    /// <summary>The resource that a controller is nested in; null if there is none, or after reporting that there can be none.</summary>
    public static INamedTypeSymbol? ParentOf(ControllerScope scope)
    {
        var attribute = scope.Attributes.Find(Symbols.Ours, "Resource");
        if (attribute.Named("Parent") is not ITypeSymbol named)
        {
            return null;
        }

        // A fault further up is reported on the class that has it.
        List<ITypeSymbol> chain = [scope.Type];
        for (var above = named; above is not null; above = AttributeOf(above).Named("Parent") as ITypeSymbol)
        {
            var isRepeated = chain.Contains(above, SymbolEqualityComparer.Default);
            chain.Add(above);
            if (isRepeated && SymbolEqualityComparer.Default.Equals(above, scope.Type))
            {
                var cycle = string.Join(" -> ", chain.Select(static type => type.Name));
                scope.Fail(new Fault(RouteCause.ParentCycle, scope.PlaceOf(attribute, scope.Type), cycle));
                return null;
            }

            if (chain.Count == 2 && !IsResource(above) && !above.IsUnresolved())
            {
                scope.Fail(new Fault(RouteCause.ParentIsNoResource, scope.PlaceOf(attribute, scope.Type), above.Short()));
                return null;
            }

            if (isRepeated || !IsResource(above))
            {
                scope.FailQuietly();
                return null;
            }
        }

        return (INamedTypeSymbol)named;
    }

    /// <summary>The keys of the resources above a controller, the outermost first.</summary>
    public static List<ParentKey> KeysAbove(ControllerScope scope, ControllerUrls? parent)
    {
        var attribute = scope.Attributes.Find(Symbols.Ours, "Resource");
        var stated = attribute.Named("ParentKey") as string;
        List<ParentKey> keys = [.. parent?.ParentKeys.Select(static key => key with { IsStated = false }) ?? []];
        if (parent is { IsSingular: false })
        {
            keys.Add(ParentKey.Of(parent.Names.HelperName, parent.Key, stated));
        }
        else if (stated is not null && (parent is not null || attribute.Named("Parent") is null))
        {
            scope.Report(new Fault(RouteCause.ParentHasNoKey, scope.PlaceOf(attribute, scope.Type), stated));
        }

        return keys.ConvertAll(key => key.NamedBy(ParametersOf(scope.Type)));
    }

    /// <summary>The parameters of all of a controller's actions.</summary>
    public static IEnumerable<IParameterSymbol> ParametersOf(INamedTypeSymbol controller) =>
        ActionMethods.Meant(controller).SelectMany(static method => method.Parameters);

    /// <summary>A resource's key, with the constraint that gives it its type in the helpers of actions that do not take it.</summary>
    /// <param name="scratch">A scope whose faults are dropped, since each action is read again.</param>
    /// <param name="urls">The resource's URLs.</param>
    public static Part KeyOf(ControllerScope scratch, ControllerUrls urls)
    {
        var actions = ActionMethods.Meant(scratch.Type)
            .Select(method => (Method: method, Name: urls.Names.Of(method)))
            .ToList();
        foreach (var (method, name) in ResourceAction.KeyGivers.SelectMany(giver => actions.Where(action => action.Name.Is(giver))))
        {
            List<ActionParameter> parameters = [.. method.Parameters.Select(parameter => ParameterReader.Read(scratch, method, parameter))];
            var starts = urls.Starts(name.Path, parameters);
            if (parameters.FirstOrDefault(parameter => MayBeKey(parameter) && !starts.Exists(start => start.Carries(parameter))) is { } key)
            {
                var isTyped = key.Simple?.Key is "int" or "long" or "guid" or "bool";
                return new Part(key.Key, IsParameter: true) { Constraints = isTyped ? [key.Simple!.Key] : [] };
            }
        }

        return new Part(DefaultKey, IsParameter: true);
    }

    /// <summary>The methods of an action that has no verb attribute.</summary>
    public static List<string> MethodsOf(ActionName name) => [.. name.InResource?.Methods ?? ["GET"]];

    /// <summary>The segment of an action's URL that picks a member; null if the action is about the whole collection.</summary>
    /// <param name="name">The action's name.</param>
    /// <param name="key">The resource's key.</param>
    /// <param name="own">The action's parameters that can be in the path, and that no prefix or parent gives.</param>
    public static Part? MemberOf(ActionName name, Part key, List<ActionParameter> own)
    {
        var first = own.Find(MayBeKey);
        if (name.InResource is not { } known)
        {
            return first?.Is(key.Text) == true ? new Part(first.Key, IsParameter: true) : null;
        }

        if (!known.HasKey)
        {
            return null;
        }

        // Show, Edit, Update and Destroy may each have a name of their own for the key.
        var taken = own.Find(parameter => MayBeKey(parameter) && parameter.Is(key.Text)) ?? first;
        return taken is null ? key : new Part(taken.Key, IsParameter: true);
    }

    private static bool MayBeKey(ActionParameter parameter) => parameter is { CanBeInPath: true, IsList: false };

    private static AttributeData? AttributeOf(ITypeSymbol type) => type.AllAttributes().Find(Symbols.Ours, "Resource");

    private static bool IsResource(ITypeSymbol type) =>
        type is INamedTypeSymbol named && ControllerClasses.IsController(named) && AttributeOf(named) is not null;
}
