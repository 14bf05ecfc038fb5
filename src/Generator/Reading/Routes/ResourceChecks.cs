using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Reading;

/// <summary>Warns where an action of a resource is served, but not with the URL or the keys that it seems to want.</summary>
internal sealed class ResourceChecks(
    ControllerScope scope, ControllerUrls urls, IMethodSymbol method, List<ActionParameter> parameters, List<DeclaredRoute> routes)
{
    private bool HasConventionRoute => routes.Exists(static route => route.Attribute is null);

    public void Check(ActionName name)
    {
        if (urls.IsSingular && name.Is("index") && HasConventionRoute)
        {
            scope.Report(new Fault(RouteCause.IndexOfSingular, scope.PlaceOf(method), routes[routes.Count - 1].Route.Pattern));
        }

        var picksMember = !urls.IsSingular && name.InResource is { HasKey: true } && HasConventionRoute;
        if (picksMember && !IsTaken(urls.Key) && !Resources.ParametersOf(scope.Type).Any(parameter => urls.Key.Is(parameter.Name)))
        {
            scope.Report(new Fault(RouteCause.KeyIsNeverTaken, scope.PlaceOf(scope.Type), scope.Type.Name, urls.Key.Text));
        }

        CheckParentKeys(name, picksMember);
    }

    private bool IsTaken(Part key) => parameters.Exists(parameter => parameter.Source == ParameterSource.Path && parameter.Is(key.Text))
        || !routes.Exists(route => route.Route.Carries(key.Text));

    private void CheckParentKeys(ActionName name, bool picksMember)
    {
        var missed = urls.ParentKeys.FindAll(parent => !IsTaken(parent.For(parameters)));
        if (missed.Count == 0)
        {
            return;
        }

        var given = urls.ParentKeys.ConvertAll(parent => parent.For(parameters));
        var own = parameters.FindAll(parameter => !given.Exists(key => parameter.Is(key.Text)));
        var key = picksMember ? own.Find(static parameter => parameter is { Source: ParameterSource.Path, IsList: false }) : null;
        var loose = own.FindAll(static parameter =>
            parameter is { Source: ParameterSource.Query, IsSourceDeclared: false, IsList: false, Simple: not null });

        var suspects = key is null ? loose : [key, .. loose];
        foreach (var parent in missed)
        {
            if (suspects.Find(parameter => IsNamedAfter(parent, parameter.Key)) is { } namesake)
            {
                Report(RouteCause.ParentKeyMissed, parent, namesake, namesake.Key);
                return;
            }
        }

        var nearest = missed[missed.Count - 1];
        if (Unexplained(nearest, key, loose.FindAll(static parameter => !parameter.IsOptional)) is { } suspect)
        {
            Report(RouteCause.ParentKeyMissed, nearest, suspect, suspect.Key);
        }
        else if (name.InResource is { HasKey: false })
        {
            CheckModels(nearest, own);
        }
    }

    private bool IsNamedAfter(ParentKey parent, string name) => !IsOwnKey(name)
        && (KeyNames.IsSomeKeyOf(name, parent.Resource) || KeyNames.IsKeyOf(name, parent.Resource, parent.Key.Text));

    private bool IsOwnKey(string name) =>
        KeyNames.IsSomeKeyOf(name, urls.Names.HelperName) || KeyNames.IsMemberOf(name, urls.Names.HelperName);

    private bool IsPlainOrOwnKey(ActionParameter parameter) => parameter.Is("id") || IsOwnKey(parameter.Key);

    /// <summary>The parameter to blame when an action requires more keys than its path gives it; null if it does not.</summary>
    /// <param name="parent">The key that it does not take.</param>
    /// <param name="key">The parameter that gets the key of its own resource.</param>
    /// <param name="required">Its parameters that a query must give, although no attribute says so.</param>
    private ActionParameter? Unexplained(ParentKey parent, ActionParameter? key, List<ActionParameter> required)
    {
        // Keys are written in the order of the URL, so the parent's comes before the resource's own.
        if (key is not null && required.Find(parameter => parameter.Symbol.Ordinal < key.Symbol.Ordinal) is { } leading)
        {
            return IsPlainOrOwnKey(leading) ? key : leading;
        }

        bool IsAnyKey(ActionParameter parameter) => KeyNames.LooksLikeKey(parameter.Key, parent.Key.Text) || IsOwnKey(parameter.Key);
        if (required.Find(IsAnyKey) is not { } stray)
        {
            return null;
        }

        return IsPlainOrOwnKey(stray) ? key ?? required[0] : stray;
    }

    // MVC fills a model's members from the path too.
    private void CheckModels(ParentKey parent, List<ActionParameter> own)
    {
        foreach (var model in own.Where(static parameter => parameter is { Simple: null, Source: not ParameterSource.Given }))
        {
            var members = model.Type.PublicProperties();
            if (members.FirstOrDefault(member => KeyNames.IsKeyOf(member.Name, parent.Resource, parent.Key.Text)) is { } namesake)
            {
                Report(RouteCause.ParentKeyInModel, parent, model, $"{model.Type.Name}.{namesake.Name}");
            }
        }
    }

    private void Report(RouteCause cause, ParentKey parent, ActionParameter parameter, string name)
    {
        var key = parent.For(parameters).Text;
        var route = routes.Find(declared => declared.Route.Carries(key)).Route;
        scope.Report(new Fault(cause, scope.PlaceOf(parameter.Symbol), name, key, parent.Resource, route.Pattern));
    }
}
