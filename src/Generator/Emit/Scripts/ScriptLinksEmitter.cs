using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Emit;

/// <summary>Hands the links for scripts to the build targets. A generator can write only C#, so they are comments.</summary>
internal static class ScriptLinksEmitter
{
    public const string FileName = "UrlFramework.ScriptLinks.g.cs";

    /// <summary>The build property that asks for them. It is <c>*</c>, or names controllers and areas with commas between.</summary>
    public const string Property = "_UrlFrameworkScriptControllers";

    private const string Everything = "*";
    private const string Header = "// Written by the build, from the app's controllers. Do not edit.";

    /// <summary>The file; null if the project does not ask for it.</summary>
    public static string? Emit(ProjectModel? project, string? selection)
    {
        if (project is null || string.IsNullOrEmpty(selection))
        {
            return null;
        }

        var names = selection!.Split([','], StringSplitOptions.RemoveEmptyEntries);
        var unknown = names.Where(name => name != Everything && !project.Controllers.Any(controller => Selects(name, controller)));
        var chosen = project.Controllers.Where(controller => names.Any(name => Selects(name, controller))).ToList();

        var routes = project.Controllers.SelectMany(controller => RoutesOf(controller, isHidden: !chosen.Contains(controller))).ToList();
        var rivals = new ScriptRivals(routes.Concat(project.Libraries.SelectMany(RoutesOf)));
        var byModel = routes.ToLookup(static route => route.Route);
        var module = new ScriptModule(
            new ScriptTypes(chosen), route => rivals.Of(byModel[route].First(own => ReferenceEquals(own.Route, route))));

        var root = ScriptGroup.Of(chosen);
        var routesName = project.Assembly.Routes.Name;
        return new CodeWriter()
            .Lines(unknown.Select(static name => "// unknown: " + TextLines.OneLine(name)))
            .Lines(Marked("module", module.Write(root, routesName)))
            .Lines(Marked("types", new ScriptDeclarations(new ScriptTypes(chosen)).Write(root, routesName)))
            .ToString();
    }

    private static IEnumerable<string> Marked(string mark, List<string> lines) =>
        lines.Prepend("").Prepend(Header).Select(line => $"// {mark}:{line}");

    // A name is that of the helpers' class, such as Cart or Admin.Users. An area's takes in all its controllers.
    private static bool Selects(string name, ControllerModel controller)
    {
        var path = string.Join(".", controller.HelperPath) + ".";
        return name == Everything || path.StartsWith(Naming.WithoutSuffix(name, "Controller") + ".", StringComparison.OrdinalIgnoreCase);
    }

    private static IEnumerable<ScriptRoute> RoutesOf(ControllerModel controller, bool isHidden) => controller.Actions.SelectMany(
        static action => action.Routes,
        (action, route) => new ScriptRoute(route, (controller.FullName, action.Name), action.Selectors, isHidden));

    // The prefix of a library that the app mounts itself is known only at run time.
    private static IEnumerable<ScriptRoute> RoutesOf(LibraryModel library) => library.IsExcluded
        ? []
        : library.Tables.SelectMany(PublishedAction.Read).SelectMany(
            static action => action.Routes,
            static (action, route) => new ScriptRoute(route, (action.Controller, action.Name), [.. action.Selectors], IsHidden: true));
}
