using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Checks;

/// <summary>Gives each generated name to the first that asks, so that the code compiles even when two actions want one helper.</summary>
internal sealed class NameClaims
{
    private readonly HashSet<string> _codeNames = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, List<Claim>> _helpers = [];
    private readonly HashSet<string> _classes;
    private readonly RoutesClass _routes;
    private readonly List<Fault> _faults;

    private NameClaims(IEnumerable<DeclaredController> controllers, RoutesClass routes, List<Fault> faults)
    {
        _classes = [.. controllers.Select(static controller => string.Join(".", controller.Model.HelperPath))];
        _routes = routes;
        _faults = faults;
    }

    /// <summary>The controllers with their final names, and without the helpers that they lost.</summary>
    public static List<DeclaredController> Settle(IReadOnlyList<DeclaredController> controllers, RoutesClass routes, List<Fault> faults) =>
        [.. controllers.Select(new NameClaims(controllers, routes, faults).Settle)];

    private DeclaredController Settle(DeclaredController controller)
    {
        var model = controller.Model;
        var codeName = model.CodeName;
        for (var n = 2; !_codeNames.Add(codeName); n++)
        {
            codeName = $"{model.CodeName}_{n}";
        }

        var owner = string.Join(".", model.HelperPath);
        var actions = model.Actions.Select((action, i) =>
            IsGranted($"{owner}.{action.Helper!.Name}", new Claim(model, action, controller.Actions[i].Action))
                ? action
                : action with { Helper = null });
        return controller with { Model = model with { CodeName = codeName, Routes = _routes, Actions = [.. actions] } };
    }

    private bool IsGranted(string path, Claim claim)
    {
        if (_classes.Contains(path))
        {
            _faults.Add(new Fault(NameCause.HelperIsClass, claim.Place, $"{_routes.Name}.{path}"));
            return false;
        }

        if (!_helpers.TryGetValue(path, out var granted))
        {
            _helpers[path] = [claim];
            return true;
        }

        if (granted.Find(claim.IsRivalOf) is { } rival)
        {
            _faults.Add(new Fault(NameCause.Helper, claim.Place, rival.DisplayName, $"{_routes.Name}.{path}"));
            _faults.Add(new Fault(NameCause.Helper, rival.Place, claim.DisplayName, $"{_routes.Name}.{path}"));
        }

        if (granted.Exists(claim.HasSignatureOf))
        {
            return false;
        }

        granted.Add(claim);
        return true;
    }

    private sealed record Claim(ControllerModel Controller, ActionModel Action, Place Place)
    {
        public string DisplayName => $"{Controller.FullName}.{Action.MethodName}";

        public bool HasSignatureOf(Claim other) => Action.LinkParameters.Select(static parameter => parameter.Signature)
            .SequenceEqual(other.Action.LinkParameters.Select(static parameter => parameter.Signature));

        /// <summary>Only the overloads of one action may share a helper.</summary>
        public bool IsRivalOf(Claim other) =>
            !ReferenceEquals(Controller, other.Controller) || (HasSignatureOf(other) && Action.Name != other.Action.Name);
    }
}
