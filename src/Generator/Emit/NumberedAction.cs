using System.Globalization;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Emit;

/// <summary>An action, with its position in its controller's table.</summary>
internal sealed record NumberedAction(ActionModel Action, string Number)
{
    public static List<NumberedAction> Of(ControllerModel controller) =>
        [.. controller.Actions.Select(static (action, i) => new NumberedAction(action, i.ToString(CultureInfo.InvariantCulture)))];
}
