using UrlFramework.Infrastructure;
using UrlFramework.Shared;
using UrlFramework.Urls;

namespace UrlFramework.Routing;

/// <summary>An <c>action</c> row of a table. What startup does not need is read from the table's text when first asked for.</summary>
internal sealed class ActionEntry(ControllerEntry controller, string routeName, string table, int start, int flags, int flagCount)
{
    public ControllerEntry Controller { get; } = controller;

    public int Index { get; } = controller.Actions.Count;

    public string RouteName { get; } = routeName;

    public RouteEntry[] Routes { get; set; } = [];

    public string MethodName => Fields[1];

    public string Name => Fields[2];

    public string Template => Fields[5];

    public string AjaxTemplate => Fields[6].Length > 0 ? Fields[6] : Fields[6] = TemplateNames.Ajax(Template);

    public string DisplayName => $"{Controller.TypeName}.{MethodName}";

    public ActionCode Code => field ??= Controller.Code.Action(Index) ?? ActionCode.None;

    public ActionDocs? Docs => Controller.Code.Docs(Index);

    public Link Link => field ??= new Link(this);

    public LinkParameter[] Parameters => field ??= ReadParameters();

    private string[] Fields => field ??= TableFormat.Fields(table[start..TableReader.EndOfRow(table, start)]);

    public bool Has(char flag) => table.IndexOf(flag, flags, flagCount) >= 0;

    /// <summary>The hosts (<c>host:</c>) or content types (<c>type:</c>) that narrow which requests reach it.</summary>
    public string[] Selectors(string kind) =>
        [.. Fields[8].Split(' ').Where(selector => selector.StartsWith(kind, StringComparison.Ordinal)).Select(selector => selector[kind.Length..])];

    private LinkParameter[] ReadParameters()
    {
        List<LinkParameter> parameters = [];
        for (var row = TableReader.EndOfRow(table, start) + 1; row < table.Length && table.AsSpan(row).StartsWith("param|");)
        {
            var end = TableReader.EndOfRow(table, row);
            parameters.Add(new LinkParameter(this, TableFormat.Fields(table[row..end])));
            row = end + 1;
        }

        return [.. parameters];
    }
}
