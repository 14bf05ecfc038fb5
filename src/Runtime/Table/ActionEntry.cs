using UrlFramework.Shared;

namespace UrlFramework.Table;

/// <summary>An <c>action</c> row of a table. What startup does not need is read from the table's text when first asked for.</summary>
internal sealed class ActionEntry
{
    private readonly string _table;
    private readonly int _start;
    private readonly int _flags;
    private readonly int _flagCount;
    private readonly RouteEntry[] _routes;

    /// <summary>Makes the entry of the row at <paramref name="start"/>, and has the rows below it read.</summary>
    public ActionEntry(ControllerEntry controller, int index, string table, int start, TableReader reader)
    {
        var name = TableText.Field(table, start, 3);
        _table = table;
        _start = start;
        _flags = TableText.Field(table, name, 1);
        _flagCount = TableText.Field(table, _flags, 1) - _flags;

        var routeName = table[name..(_flags - 1)];
        RouteName = routeName.Contains('^') ? TableFormat.Fields(routeName)[0] : routeName;
        Controller = controller;
        Index = index;
        _routes = reader.ReadRoutes(this);
    }

    public ControllerEntry Controller { get; }

    /// <summary>Its position among the actions of its controller.</summary>
    public int Index { get; }

    public string RouteName { get; }

    public IReadOnlyList<RouteEntry> Routes => _routes;

    public string MethodName => Fields[1];

    public string Name => Fields[2];

    public string Template => Fields[5];

    public string AjaxTemplate => field ??= Fields[6].Length > 0 ? Fields[6] : TemplateNames.Ajax(Template);

    public string DisplayName => $"{Controller.TypeName}.{MethodName}";

    /// <summary>What its <c>[Host]</c> lists, in lower case.</summary>
    public string[] Hosts => Selectors("host:");

    /// <summary>The parameters of its helper.</summary>
    public IReadOnlyList<ParameterEntry> Parameters => field ??= ReadParameters();

    private string[] Fields => field ??= TableFormat.Fields(_table[_start..TableText.EndOfRow(_table, _start)]);

    public bool Has(char flag) => _table.IndexOf(flag, _flags, _flagCount) >= 0;

    /// <summary>Whether the parameter behind a route's placeholder is a list of segments.</summary>
    public bool TakesAsList(string placeholder) => Parameters.Any(parameter =>
        parameter.Has(TableFlags.List) && !parameter.Has(TableFlags.Query) && parameter.Is(placeholder));

    /// <summary>The hosts (<c>host:</c>) or content types (<c>type:</c>) that narrow which requests reach it.</summary>
    public string[] Selectors(string kind)
    {
        // Startup asks each action, and must not split every row.
        var row = _table.AsSpan(_start..TableText.EndOfRow(_table, _start));
        return row.Contains(kind, StringComparison.Ordinal) ? ReadSelectors(kind) : [];
    }

    private string[] ReadSelectors(string kind) =>
    [
        .. Fields[8].Split(' ')
            .Where(selector => selector.StartsWith(kind, StringComparison.Ordinal))
            .Select(selector => selector[kind.Length..]),
    ];

    private ParameterEntry[] ReadParameters()
    {
        List<ParameterEntry> parameters = [];
        var row = TableText.EndOfRow(_table, _start) + 1;
        while (row < _table.Length && _table.AsSpan(row).StartsWith("param|"))
        {
            var end = TableText.EndOfRow(_table, row);
            parameters.Add(new ParameterEntry(TableFormat.Fields(_table[row..end])));
            row = end + 1;
        }

        return [.. parameters];
    }
}
