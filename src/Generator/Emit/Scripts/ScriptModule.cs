using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;
using UrlFramework.Shared;
using static UrlFramework.Generators.Emit.JavaScript;

namespace UrlFramework.Generators.Emit;

/// <summary>Writes the ES module: the code that every project shares, then this one's routes as data for it.</summary>
internal sealed class ScriptModule(ScriptTypes types, Func<RouteModel, IEnumerable<(ScriptRoute Rival, int Parting)>> rivalsOf)
{
    private static readonly Lazy<List<string>> s_sharedCode = new(ReadSharedCode);

    public List<string> Write(ScriptGroup root, string routesName)
    {
        List<string> lines = [.. s_sharedCode.Value, $"export const {Variable(routesName)} = {{", .. Members(root, "  "), "};", ""];
        lines.Add("const models = {");
        for (var i = 0; i < types.Models.Count; i++)
        {
            var model = types.Models[i];
            lines.AddRange([$"  {Key(model.Id)}: [", .. ScriptTypes.MembersOf(model).Select(member => $"    {Member(member)},"), "  ],"]);
        }

        lines.Add("};");
        return lines;
    }

    private static List<string> ReadSharedCode()
    {
        var assembly = typeof(ScriptModule).Assembly;
        var files = assembly.GetManifestResourceNames().Where(static name => name.EndsWith(".js", StringComparison.Ordinal));
        List<string> lines = [];
        foreach (var file in files.OrderBy(static name => name, StringComparer.Ordinal))
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(file));
            lines.AddRange(reader.ReadToEnd().Replace("\r", "").Split('\n'));
        }

        return lines;
    }

    private static string Route(RouteModel route, ActionModel action)
    {
        var parameters = action.LinkParameters.ToList();
        int PositionOf(string key) => parameters.FindIndex(parameter =>
            !parameter.Flags.Contains(TableFlags.Query) && parameter.Key.Equals(key, StringComparison.OrdinalIgnoreCase));

        var segments = route.Segments.Select(segment => Segment(segment, part => ("parameter", Number(PositionOf(part.Text)))));
        var fixedValues = route.Fixed.Where(argument => PositionOf(argument.Key) >= 0)
            .Select(argument => (Number(PositionOf(argument.Key)), (string?)(argument.Text is null ? "null" : Text(argument.Text))));
        var slashUpTo = Math.Min(route.SlashUpTo, route.Segments.Count);
        var fixedText = route.Fixed.Count == 0 ? "" : $", fixed: {Object([.. fixedValues])}";
        return $"segments: {Array(segments)}, slashUpTo: {Number(slashUpTo)}{fixedText}";
    }

    private static string Rival(ScriptRoute rival, int parting)
    {
        static (string, string?) TypeOf(Part part) => ("type", part.Type is null ? null : ScriptTypes.OfRival(part.Type));

        var segments = rival.Route.Segments.Select(segment =>
            rival.IsHidden && segment.Literal is { } literal ? Number(Hash(literal)) : Segment(segment, TypeOf));
        return Object(("segments", Array(segments)), ("least", Number(rival.Least)), ("parting", Number(parting)));
    }

    // FNV-1a, as the module computes it.
    private static uint Hash(string literal) =>
        literal.ToUpperInvariant().Aggregate(2166136261, static (hash, unit) => unchecked((hash ^ unit) * 16777619));

    private static string Segment(Segment segment, Func<Part, (string, string?)> identify)
    {
        string Spell(Part part) => !part.IsParameter ? Text(part.Text) : Object(
            identify(part),
            ("isOptional", Flag(part.IsOptional)),
            ("isCatchAll", Flag(part.IsCatchAll)),
            ("isList", Flag(part.IsList)),
            ("default", part.Default is null ? null : Text(part.Default)),
            ("constraints", part.Constraints.Count == 0 ? null : Array(part.Constraints.Select(Text))));

        return segment.Literal is { } literal ? Text(literal) : Array(segment.Parts.Select(Spell));
    }

    private IEnumerable<string> Members(ScriptGroup group, string indent)
    {
        List<string> lines = [];
        foreach (var helper in group.Helpers)
        {
            lines.Add($"{Key(helper.Key)}: helper(");
            lines.Add($"  {Array(helper.Value.Methods.Select(Text))},");
            lines.AddRange(helper.Value.Overloads.SelectMany(Overload).Select(static line => "  " + line));
            lines.Add("),");
        }

        foreach (var child in group.Groups)
        {
            lines.AddRange([$"{Key(child.Key)}: {{", .. Members(child.Value, "  "), "},"]);
        }

        return lines.Select(line => indent + line);
    }

    private IEnumerable<string> Overload(ActionModel action) =>
    [
        "{",
        .. Hosts(action),
        .. Block("parameters", [.. action.LinkParameters.Select(parameter => Parameter(action, parameter) + ",")]),
        .. Block("routes", [.. action.Routes.SelectMany(route => RouteLines(route, action))]),
        "},",
    ];

    private static IEnumerable<string> Hosts(ActionModel action)
    {
        var hosts = action.Selectors.Where(static selector => selector.StartsWith(Selectors.Host, StringComparison.Ordinal))
            .Select(static selector => Text(selector.Substring(Selectors.Host.Length)))
            .ToList();
        return hosts.Count == 0 ? [] : [$"  hosts: {Array(hosts)},"];
    }

    private static IEnumerable<string> Block(string name, List<string> lines) =>
        lines.Count == 0 ? [$"  {name}: [],"] : [$"  {name}: [", .. lines.Select(static line => "    " + line), "  ],"];

    private IEnumerable<string> RouteLines(RouteModel route, ActionModel action)
    {
        var rivals = rivalsOf(route).Select(static entry => $"  {Rival(entry.Rival, entry.Parting)},").Distinct().ToList();
        return rivals.Count == 0 ? [$"{{ {Route(route, action)} }},"] : [$"{{ {Route(route, action)}, rivals: [", .. rivals, "] },"];
    }

    private string Parameter(ActionModel action, LinkParameter parameter)
    {
        string? Has(char flag) => Flag(parameter.Flags.Contains(flag));

        var model = parameter.Simple is null ? ScriptTypes.FieldOf(action, parameter) : null;
        return Object(
            ("name", Text(parameter.Name)),
            parameter.Simple is null ? ("shape", types.InModule(model?.Shape)) : ("type", types.InModule(parameter.Simple)),
            ("prefix", model?.Alias is { } alias ? Text(alias) : null),
            ("mayVanish", Flag(model is { IsNullable: false, HasDefault: false, MustBeSent: false })),
            ("inQuery", Has(TableFlags.Query)),
            ("key", parameter.Flags.Contains(TableFlags.Query) ? Text(parameter.Key) : null),
            ("isList", Has(TableFlags.List)),
            ("isRest", Flag(parameter.IsParams)),
            ("isNullable", Has(TableFlags.Nullable)),
            ("isOptional", Has(TableFlags.Optional)),
            ("default", parameter.Flags.Contains(TableFlags.DefaultIsText) ? Text(parameter.DefaultText) : null),
            ("defaultIsZero", Has(TableFlags.DefaultIsZero)));
    }

    private string Member(BoundMember member)
    {
        var field = member.Field;
        var isOptional = field.HasDefault || field.IsNullable || (member.MayBeLeft && field.Validators.Count == 0);
        var unsent = isOptional && !field.MustBeSent ? member.FixedDefault : null;
        return Object(
            ("name", Text(Camel(field.Name))),
            ("key", Text(field.Key)),
            ("shape", types.InModule(field.Shape)),
            ("hasDefault", Flag(field.HasDefault)),
            ("default", unsent?.Text is { } constant ? Text(constant) : null),
            ("defaultIsNull", Flag(unsent?.Kind == DefaultKind.NullOrZero && field.IsNullable)),
            ("defaultIsZero", Flag(unsent?.Kind == DefaultKind.NullOrZero && !field.IsNullable)),
            ("defaultIsNew", Flag(unsent?.Kind == DefaultKind.New)));
    }
}
