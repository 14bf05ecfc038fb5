using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Emit;

/// <summary>An action, with the names that its controller's generated class gives to what belongs to it.</summary>
/// <param name="Action">The action.</param>
/// <param name="Index">Its position in the table.</param>
/// <param name="Stem">Its method's name, with a number if an earlier action has that name.</param>
internal sealed record NamedAction(ActionModel Action, int Index, string Stem)
{
    /// <summary>The constant that holds its position.</summary>
    public string Constant => Stem + "Action";

    public static List<NamedAction> Of(ControllerModel controller)
    {
        HashSet<string> taken = [];
        List<NamedAction> actions = [];
        foreach (var action in controller.Actions)
        {
            var stem = action.MethodName;
            for (var n = 2; !taken.Add(stem); n++)
            {
                stem = $"{action.MethodName}{n}";
            }

            actions.Add(new NamedAction(action, actions.Count, stem));
        }

        return actions;
    }
}
