using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Emit;

/// <summary>One function of the module, which stands for all the overloads of a helper.</summary>
/// <param name="Methods">The HTTP methods that any of them takes.</param>
/// <param name="Overloads">The actions that it links to, in the order in which arguments are tried against them.</param>
internal sealed record ScriptHelper(List<string> Methods, List<ActionModel> Overloads);

/// <summary>An object of the module: <c>Routes</c> itself, an area or a controller.</summary>
internal sealed class ScriptGroup
{
    private static readonly string[] s_anyMethod = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"];

    private readonly Dictionary<string, string> _names = [];

    public Dictionary<string, ScriptGroup> Groups { get; } = [];

    public Dictionary<string, ScriptHelper> Helpers { get; } = [];

    public static ScriptGroup Of(IEnumerable<ControllerModel> controllers)
    {
        var root = new ScriptGroup();
        foreach (var controller in controllers)
        {
            controller.HelperPath.Aggregate(root, static (group, name) => group.Child(name)).Add(controller);
        }

        return root;
    }

    // As in C#, the overload with the fewest parameters wins. A string could be the text of any type, so it is tried last.
    private static List<ActionModel> InOrder(IEnumerable<ActionModel> overloads) =>
    [
        .. overloads.OrderBy(static action => action.LinkParameters.Count)
            .ThenBy(static action => action.LinkParameters.Count(static parameter => parameter.Simple?.Kind == SimpleKind.Text)),
    ];

    private ScriptGroup Child(string csharpName)
    {
        var name = NameFor(csharpName);
        if (!Groups.TryGetValue(name, out var child))
        {
            child = new ScriptGroup();
            Groups[name] = child;
        }

        return child;
    }

    private void Add(ControllerModel controller)
    {
        var linked = controller.Actions.Where(static action => action is { Helper: not null, Routes.Count: > 0 });
        foreach (var overloads in linked.GroupBy(static action => action.Helper!.Name))
        {
            // An overload whose helper would have another's signature has none, and shares that one.
            var sharing = controller.Actions.Where(action => action.Helper is null && overloads.Any(other => other.Name == action.Name));
            var routes = overloads.Concat(sharing).SelectMany(static action => action.Routes);
            var methods = routes.SelectMany(static route => route.Methods.Count == 0 ? s_anyMethod : route.Methods.AsEnumerable());
            Helpers[NameFor(overloads.Key)] = new ScriptHelper([.. methods.Distinct()], InOrder(overloads));
        }
    }

    // Url and URL are one name in camel case.
    private string NameFor(string csharpName)
    {
        if (!_names.TryGetValue(csharpName, out var name))
        {
            name = JavaScript.Camel(csharpName);
            while (_names.ContainsValue(name))
            {
                name += "_";
            }

            _names[csharpName] = name;
        }

        return name;
    }
}
