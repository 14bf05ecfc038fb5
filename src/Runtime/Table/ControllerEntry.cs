using UrlFramework.Infrastructure;
using UrlFramework.Shared;

namespace UrlFramework.Table;

/// <summary>A <c>controller</c> row of a table, with the rows below it.</summary>
internal sealed class ControllerEntry
{
    private readonly string _flags;
    private readonly Func<int, IControllerValues> _valuesOf;

    /// <summary>Makes the entry, and has the rows below it read.</summary>
    public ControllerEntry(int index, string[] fields, Func<int, IControllerValues> valuesOf, TableReader reader)
    {
        _flags = fields[3];
        _valuesOf = valuesOf;
        Index = index;
        TypeName = fields[1];
        Name = fields[2];
        TemplateExtension = fields[4].Length == 0 ? TemplateNames.RazorExtension : fields[4];
        Actions = reader.ReadActions(this);
    }

    /// <summary>Its position among the controllers of its assembly.</summary>
    public int Index { get; }

    public string TypeName { get; }

    public string Name { get; }

    public string TemplateExtension { get; }

    public IReadOnlyList<ActionEntry> Actions { get; }

    /// <summary>Its generated code. Asking for it loads that class, which startup avoids.</summary>
    public IControllerValues Values => _valuesOf(Index);

    public bool Has(char flag) => _flags.Contains(flag);

    public Codec Codec(string key) => key switch
    {
        "string" => Codecs.Text,
        "int" => Codecs.Integer<int>(),
        "long" => Codecs.Integer<long>(),
        _ => Values.Codec(key)!,
    };
}
