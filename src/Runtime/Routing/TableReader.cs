using UrlFramework.Binding;
using UrlFramework.Infrastructure;
using UrlFramework.Shared;

namespace UrlFramework.Routing;

/// <summary>Reads what startup needs of <see cref="TableFormat"/>. Most rows are read in place, because every string made here stays in the process's memory.</summary>
internal sealed class TableReader(RouteTable table)
{
    private readonly PatternReader _patterns = new(table.Constraints);
    private readonly List<ControllerEntry> _controllers = [];

    public static int EndOfRow(string text, int start) => text.IndexOf('\n', start) is >= 0 and var end ? end : text.Length;

    /// <summary>Where the field starts that is <paramref name="count"/> after the one at a position; past <paramref name="end"/> if the row has none.</summary>
    public static int Field(string text, int position, int count, int end = int.MaxValue - 1)
    {
        for (; count > 0 && position <= end; count--)
        {
            position = text.IndexOf('|', position, Math.Min(end, text.Length) - position) is >= 0 and var divider ? divider + 1 : end + 1;
        }

        return position;
    }

    public ControllerEntry[] Read(string[] texts)
    {
        foreach (var text in texts)
        {
            Read(text);
        }

        return _controllers.ToArray();
    }

    private ActionEntry ReadAction(ControllerEntry controller, string text, int start)
    {
        var name = Field(text, start, 3);
        var flags = Field(text, name, 1);
        var routeName = text[name..(flags - 1)];
        var action = new ActionEntry(controller, routeName.Contains('^') ? TableFormat.Fields(routeName)[0] : routeName, text, start, flags, Field(text, flags, 1) - flags);
        if (action.Has(TableFlags.Custom) || controller.TemplateExtension != TemplateNames.RazorExtension)
        {
            table.NeedRegistration.Add(action);
        }

        return action;
    }

    private ControllerEntry ReadController(string row)
    {
        var controller = new ControllerEntry(table, _controllers.Count, TableFormat.Fields(row));
        if (controller.Has(TableFlags.HasForms))
        {
            FormShapes.Register(controller);
        }

        return controller;
    }

    private void Read(string text)
    {
        ControllerEntry controller = null!;
        ActionEntry action = null!;
        for (int start = 0, end; start < text.Length; start = end + 1)
        {
            end = EndOfRow(text, start);
            switch (text[start])
            {
                case 'c':
                    _controllers.Add(controller = ReadController(text[start..end]));
                    break;
                case 'a':
                    controller.Actions.Add(action = ReadAction(controller, text, start));
                    break;
                case 'r':
                    var route = _patterns.Read(action, text, start, end);
                    action.Routes = action.Routes.Length == 0 ? [route] : Append(action.Routes, route);
                    break;
                case 'f':
                    action.Routes[^1].Fix(TableFormat.Fields(text[start..end]));
                    break;
            }
        }

        static RouteEntry[] Append(RouteEntry[] routes, RouteEntry route) => [.. routes, route];
    }
}
