using System.Globalization;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Emit;

/// <summary>Writes a controller in <see cref="TableFormat"/>.</summary>
internal static class TableWriter
{
    public static IEnumerable<string> Rows(ControllerModel controller) => Fields(controller).Select(TableFormat.Row);

    private static IEnumerable<string[]> Fields(ControllerModel controller)
    {
        yield return ["controller", controller.FullName, controller.Name, controller.Flags, controller.TemplateExtension];
        var routes = controller.Actions.SelectMany(static action => action.Routes);
        var types = routes.SelectMany(static route => route.Parameters).Select(static part => part.Type);
        foreach (var type in types.OfType<SimpleType>().Where(static type => type.EnumKind is not null).Distinct())
        {
            yield return ["type", type.Key, type.EnumKind!, .. type.Members];
        }

        foreach (var action in controller.Actions)
        {
            yield return
            [
                "action", action.MethodName, action.Name, action.RouteName, action.Flags, action.Template, action.AjaxTemplate,
                string.Join(" ", action.Guards), string.Join(" ", action.Selectors),
            ];
            foreach (var parameter in action.LinkParameters)
            {
                var type = parameter.Simple?.Rule.Key ?? "";
                yield return ["param", parameter.Name, parameter.Key, parameter.Flags, type, parameter.DefaultText];
            }

            foreach (var route in action.Routes)
            {
                var slash = Math.Min(route.SlashUpTo, route.Segments.Count);
                var segments = route.Segments.Select(static segment => segment.ToText(forTable: true));
                yield return ["route", string.Join(",", route.Methods), route.Pattern, Number(route.Order), Number(slash), .. segments];
                foreach (var argument in route.Fixed)
                {
                    yield return argument.Text is null ? ["fixed", argument.Key] : ["fixed", argument.Key, argument.Text];
                }
            }
        }
    }

    private static string Number(int value) => value.ToString(CultureInfo.InvariantCulture);
}
