using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Gives each generated name to the first that asks, so that the code compiles even when two actions want one helper (UF003).</summary>
internal sealed class NameClaims(List<ControllerSource> controllers, List<Finding> findings)
{
    private readonly HashSet<string> _codeNames = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, List<(ControllerSource Controller, ActionSource Action)>> _helpers = [];
    private readonly HashSet<string> _classes = [.. controllers.Select(static controller => string.Join(".", controller.Model.HelperPath))];

    public ControllerSource Settle(ControllerSource controller)
    {
        var codeName = controller.Model.CodeName;
        for (var n = 2; !_codeNames.Add(codeName); n++)
        {
            codeName = $"{controller.Model.CodeName}_{n}";
        }

        var actions = controller.Actions.ConvertAll(action => Claim(controller, action) ? action : action with { Model = action.Model with { Helper = null } });
        return controller with { Model = controller.Model with { CodeName = codeName, Actions = [.. actions.Select(static action => action.Model)] }, Actions = actions };
    }

    private static bool SameSignature(ActionModel a, ActionModel b) =>
        a.LinkParameters.Select(static parameter => parameter.Signature).SequenceEqual(b.LinkParameters.Select(static parameter => parameter.Signature));

    private bool Claim(ControllerSource controller, ActionSource action)
    {
        var path = $"{string.Join(".", controller.Model.HelperPath)}.{action.Model.Helper!.Name}";
        var helper = $"{controller.Model.Routes.Name}.{path}";
        if (_classes.Contains(path))
        {
            findings.Add(new Finding(Rules.DuplicateName, controller.At(action), $"The helper '{helper}' is also the name of a controller in an area. Rename the action, the controller or the area."));
            return false;
        }

        var owners = _helpers.TryGetValue(path, out var known) ? known : _helpers[path] = [];
        var rival = owners.FindIndex(owner => !ReferenceEquals(owner.Controller, controller) || (SameSignature(action.Model, owner.Action.Model) && owner.Action.Model.Name != action.Model.Name));
        if (rival >= 0)
        {
            var (otherController, other) = owners[rival];
            Report(helper, controller, action, $"{otherController.Model.FullName}.{other.Model.MethodName}");
            Report(helper, otherController, other, $"{controller.Model.FullName}.{action.Model.MethodName}");
        }

        var isFree = !owners.Exists(owner => SameSignature(action.Model, owner.Action.Model));
        if (isFree)
        {
            owners.Add((controller, action));
        }

        return isFree;
    }

    private void Report(string helper, ControllerSource controller, ActionSource action, string other) => findings.Add(new Finding(
        Rules.DuplicateName, controller.At(action), $"This action and {other} both get the helper '{helper}'. Rename a class or a method, or put one controller in an [Area]."));
}
