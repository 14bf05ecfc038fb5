using UrlFramework.Infrastructure;
using UrlFramework.Shared;

namespace UrlFramework.Routing;

/// <summary>A <c>controller</c> row of a table, with the rows below it.</summary>
internal sealed class ControllerEntry(RouteTable table, int index, string[] fields)
{
    private readonly string _flags = fields[3];

    public RouteTable Table { get; } = table;

    public string TypeName { get; } = fields[1];

    public string Name { get; } = fields[2];

    public string TemplateExtension { get; } = fields[4].Length == 0 ? TemplateNames.RazorExtension : fields[4];

    public List<ActionEntry> Actions { get; } = [];

    public ControllerCode Code => field ??= Table.CodeOf(index);

    public bool Has(char flag) => _flags.Contains(flag);

    public Codec Codec(string key) => key switch
    {
        "string" => Codecs.Text,
        "int" => Codecs.Integer<int>(),
        "long" => Codecs.Integer<long>(),
        _ => Code.Codec(key)!,
    };
}
