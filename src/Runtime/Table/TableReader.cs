using UrlFramework.Shared;

namespace UrlFramework.Table;

/// <summary>
/// Reads what startup needs of <see cref="TableFormat"/>, row by row. It passes over the kinds of row that it does not know.
/// </summary>
internal sealed class TableReader(Func<int, IControllerValues> valuesOf)
{
    private const char ControllerRow = 'c';
    private const char ActionRow = 'a';
    private const char RouteRow = 'r';
    private const char FixedRow = 'f';

    private readonly PatternReader _patterns = new();
    private readonly List<ActionEntry> _actions = [];
    private readonly List<RouteEntry> _routes = [];
    private readonly List<ActionEntry> _needRegistration = [];
    private readonly List<string> _hosts = [];
    private bool _namesVersions;
    private string _text = "";
    private int _start;
    private int _end;

    /// <summary>The first letter of the current row. The end of a text reads as the start of another controller.</summary>
    private char Kind => _start < _text.Length ? _text[_start] : ControllerRow;

    public Publication Read(string[] texts)
    {
        List<ControllerEntry> controllers = [];
        foreach (var text in texts)
        {
            _text = text;
            MoveTo(0);
            while (_start < text.Length)
            {
                var fields = TakeFields();
                controllers.Add(new ControllerEntry(controllers.Count, fields, valuesOf, this));
            }
        }

        return new Publication([.. controllers], [.. _patterns.CustomConstraints], [.. _needRegistration], [.. _hosts])
        {
            NamesVersions = _namesVersions,
            MethodSets = _patterns.MethodSets,
        };
    }

    /// <summary>Reads up to the next controller.</summary>
    public ActionEntry[] ReadActions(ControllerEntry controller)
    {
        _actions.Clear();
        while (Kind != ControllerRow)
        {
            var (kind, start) = (Kind, _start);
            MoveTo(_end + 1);
            if (kind == ActionRow)
            {
                Add(new ActionEntry(controller, _actions.Count, _text, start, this));
            }
        }

        return _actions.ToArray();
    }

    /// <summary>Reads up to the next action or controller.</summary>
    public RouteEntry[] ReadRoutes(ActionEntry action)
    {
        _routes.Clear();
        while (Kind is not (ControllerRow or ActionRow))
        {
            if (Kind == FixedRow)
            {
                _routes[^1] = _routes[^1].WithFixed(TakeFields());
                continue;
            }

            if (Kind == RouteRow)
            {
                _routes.Add(_patterns.Read(action, _text, _start, _end));
            }

            MoveTo(_end + 1);
        }

        return _routes.ToArray();
    }

    private void Add(ActionEntry action)
    {
        _actions.Add(action);
        if (action.Has(TableFlags.HasMetadata))
        {
            _hosts.AddRange(action.Hosts);
            _namesVersions |= ApiVersions.AreNamedBy(action);
        }

        if (action.Has(TableFlags.Custom) || action.Controller.TemplateExtension != TemplateNames.RazorExtension)
        {
            _needRegistration.Add(action);
        }
    }

    private string[] TakeFields()
    {
        var fields = TableFormat.Fields(_text[_start.._end]);
        MoveTo(_end + 1);
        return fields;
    }

    private void MoveTo(int start)
    {
        _start = start;
        _end = start < _text.Length ? TableText.EndOfRow(_text, start) : start;
    }
}
